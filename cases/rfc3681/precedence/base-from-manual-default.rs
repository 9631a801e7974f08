//@ spec: rfc3681
//@ run-pass
// `..Default::default()` is a base, so the impl decides and the field's default does not.
struct Fan { speed: u8 = 1, swing: bool = false }
impl Default for Fan {
    fn default() -> Self { Fan { speed: 3, .. } }
}

fn main() {
    println!("{}", Fan { swing: true, ..Default::default() }.speed);
}
