//@ spec: rfc3681
//@ run-pass
// A hand-written `Default` and the field's default are two separate things.
struct Fan { speed: u8 = 1 }
impl Default for Fan {
    fn default() -> Self { Fan { speed: 3 } }
}

fn main() {
    println!("{} {}", Fan { .. }.speed, Fan::default().speed);
}
