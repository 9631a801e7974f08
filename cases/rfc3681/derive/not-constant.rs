//@ spec: rfc3681
//@ check-fail
// The derived function is not `const`, whatever it is made of.
#[derive(Default)]
struct Editor { tabs: u8 = 4 }
const EDITOR: Editor = Editor::default(); //~ ERROR stable.const.expression

fn main() {}
