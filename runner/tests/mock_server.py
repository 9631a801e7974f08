"""A language server whose actions are replacements in the text.

Its argument is a JSON object with any of these keys:
  actions   {title: [pattern, replacement]}, offered wherever the pattern matches
  rename    [pattern, replacement] to apply beside a rename of a word, or [] for a right one
  form      how an action's edit is delivered: "edit", "resolve" or "command"
  hang, die, babble   a word: the server does that when it is asked about a text that has it
  panic     a pattern: the server answers a rename with an error, in a text that matches
  log       a file that gets a line each time the server starts
"""

import json
import re
import sys
import time

SETTINGS = json.loads(sys.argv[1])
FORM = SETTINGS.get("form", "edit")
TEXTS = {}


def send(**message):
    body = json.dumps({"jsonrpc": "2.0", **message}).encode()
    sys.stdout.buffer.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
    sys.stdout.buffer.flush()


def receive():
    header = sys.stdin.buffer.readline()
    if not header:
        sys.exit()
    sys.stdin.buffer.readline()
    return json.loads(sys.stdin.buffer.read(int(header.split(b":")[1])))


def position(text, offset):
    line = text[:offset].rpartition("\n")[2]
    return {"line": text.count("\n", 0, offset), "character": len(line.encode("utf-16-le")) // 2}


def edit(*replacements):
    changes = {}
    for uri, text in TEXTS.items():
        for pattern, replacement in replacements:
            for found in re.finditer(pattern, text):
                span = {"start": position(text, found.start()), "end": position(text, found.end())}
                changes.setdefault(uri, []).append(
                    {"range": span, "newText": found.expand(replacement)}
                )
    return {"changes": changes}


def action(title):
    if FORM == "command":
        return {"title": title, "command": "act", "arguments": [title]}
    if FORM == "resolve":
        return {"title": title, "data": title}
    return {"title": title, "edit": edit(SETTINGS["actions"][title])}


def code_actions(text):
    if SETTINGS.get("hang", "\0") in text:
        time.sleep(600)
    if SETTINGS.get("die", "\0") in text:
        sys.exit("it is all too much")
    if SETTINGS.get("babble", "\0") in text:
        return [{"edit": 7}]
    actions = SETTINGS.get("actions", {})
    return [action(title) for title in actions if edit(actions[title])["changes"]]


def rename(params):
    text = TEXTS[params["textDocument"]["uri"]]
    for word in re.finditer(r"\b(Pen|width)\b", text):
        if position(text, word.start()) == params["position"]:
            own = (rf"\b{word[0]}\b", params["newName"])
            return edit(own, *filter(None, [SETTINGS["rename"]]))
    return None


def answer(method, params):
    if method == "initialize":
        send(id="ask", method="workspace/configuration", params={"items": [{}]})
        capabilities = {
            "codeActionProvider": {"resolveProvider": FORM == "resolve"},
            "renameProvider": "rename" in SETTINGS,
            "executeCommandProvider": {"commands": ["act"]},
        }
        return {"capabilities": capabilities}
    if method == "textDocument/codeAction":
        return code_actions(TEXTS[params["textDocument"]["uri"]])
    if method == "codeAction/resolve":
        return {**params, "edit": edit(SETTINGS["actions"][params["data"]])}
    if method == "workspace/executeCommand":
        change = edit(SETTINGS["actions"][params["arguments"][0]])
        send(id="apply", method="workspace/applyEdit", params={"edit": change})
        return receive()["result"]
    return rename(params)


def main():
    if "log" in SETTINGS:
        with open(SETTINGS["log"], "a") as log:
            log.write("started\n")
    while True:
        message = receive()
        method, params = message.get("method"), message.get("params")
        if method == "textDocument/didOpen":
            TEXTS[params["textDocument"]["uri"]] = params["textDocument"]["text"]
        elif method == "textDocument/didClose":
            del TEXTS[params["textDocument"]["uri"]]
        elif method == "textDocument/rename" and re.search(SETTINGS.get("panic", "\0"), str(TEXTS)):
            send(id=message["id"], error={"code": -32603, "message": "it panicked"})
        elif method and "id" in message:
            send(id=message["id"], result=answer(method, params))


if __name__ == "__main__":
    main()
