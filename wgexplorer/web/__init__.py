"""The page that the widget and a saved file share. It needs no kernel. Start reading at messages.py."""
