//@ spec: rfc1806
//@ check-fail
//@ aux-crate: cafe=cafe.rs
// The attribute may stand beside defaults, and keeps its meaning.
fn main() {
    let _ = cafe::Menu {}; //~ ERROR stable.literal.non-exhaustive
}
