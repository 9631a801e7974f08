//@ spec: rfc3681+rustc-quirks
//@ check-fail
// The feature's own lint denies by default.
struct Kiln { heat: u16 = 900 }
impl Default for Kiln { //~ ERROR rustc-quirks.lint.overrides-default
    fn default() -> Self { Kiln { heat: 20 } }
}
fn main() {}
