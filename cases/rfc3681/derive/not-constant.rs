//@ spec: rfc3681
//@ check-fail
// A derived `default` function is not `const`, even if every field has a default.
#[derive(Default)]
struct Editor { tabs: u8 = 4 }
const EDITOR: Editor = Editor::default(); //~ ERROR stable.const.expression

fn main() {}
