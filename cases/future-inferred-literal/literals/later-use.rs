//@ spec: rfc3681+future-inferred-literal
//@ check-fail
// A literal with no path cannot take its type from a later use.
#[derive(Debug)]
struct Window { width: u32 = 1920, height: u32 = 1080 }
fn main() {
    let window = _ { .. }; //~ ERROR future-inferred-literal.type.known
    let _: Window = window;
}
