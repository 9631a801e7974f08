//@ spec: stable
//@ check-fail
// A field's value needs an `unsafe` block in order to call an unsafe function.
struct Port { level: u8 }
unsafe fn sample() -> u8 { 1 }

fn main() {
    let _ = Port { level: sample() }; //~ ERROR stable.unsafe.required
}
