//@ spec: stable
//@ run-pass
// A field that stays in a base's variable is dropped when that variable ends.
struct Noisy(u8);
impl Drop for Noisy { fn drop(&mut self) { println!("drop {}", self.0); } }
struct Pair { left: Noisy, right: Noisy }

fn main() {
    let old = Pair { left: Noisy(1), right: Noisy(2) };
    let _new = Pair { left: Noisy(3), ..old };
}
