//@ spec: rfc3681
//@ run-pass
//@ aux-crate: weather=weather.rs
// Another crate may build the variants of a `#[non_exhaustive]` enum with `..`.
fn main() {
    if let weather::Sky::Rain { millimetres } = (weather::Sky::Rain { .. }) {
        println!("{millimetres}");
    }
}
