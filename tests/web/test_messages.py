"""What the page is sent."""

import json
from dataclasses import fields

import wgexplorer as wg
from wgexplorer.drawing import marks
from wgexplorer.web import marks as sent_marks
from wgexplorer.web import messages


def test_an_item_is_sent_with_all_its_fields():
    assert set(sent_marks.Item.__annotations__) == {field.name for field in fields(marks.Item)}


def test_a_mark_that_cards_share_is_sent_once():
    drawing = json.loads(json.dumps(messages.scene(wg.wgraph((4, 3, 2)).draw())))["drawing"]
    boxes = [mark for mark in drawing["marks"] if mark["type"] == "Box" and mark["stroke"] == "grid"]
    assert 9 <= len(boxes) <= 9 * 9 and sum(item.get("detail") == "cards" for item in drawing["items"]) == 168
