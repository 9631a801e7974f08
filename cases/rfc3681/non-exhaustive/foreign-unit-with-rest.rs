//@ spec: rfc3681
//@ check-fail
//@ aux-crate: weather=weather.rs
// Nor does it open a sealed unit struct.
fn main() {
    let _ = weather::Calm { .. }; //~ ERROR stable.literal.non-exhaustive
}
