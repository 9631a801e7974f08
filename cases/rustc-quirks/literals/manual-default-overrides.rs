//@ spec: rfc3681+rustc-quirks
//@ check-fail
// rustc has a lint that denies a manual `Default` which overrides the fields' defaults.
struct Kiln { heat: u16 = 900 }
impl Default for Kiln { //~ ERROR rustc-quirks.lint.overrides-default
    fn default() -> Self { Kiln { heat: 20 } }
}
fn main() {}
