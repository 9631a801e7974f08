//@ spec: rfc3681+future-inferred-literal
//@ check-fail
// A literal with no path cannot stand on the left of `=`.
#[derive(Debug)]
struct Window { width: u32 = 1920, height: u32 = 1080 }
fn main() {
    let width;
    _ { width, .. } = Window { .. }; //~ ERROR stable.syntax.grammar
}
