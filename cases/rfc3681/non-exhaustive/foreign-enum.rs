//@ spec: rfc3681
//@ run-pass
//@ aux-crate: weather=weather.rs
// So another crate may build its variants with `..`.
fn main() {
    if let weather::Sky::Rain { millimetres } = (weather::Sky::Rain { .. }) {
        println!("{millimetres}");
    }
}
