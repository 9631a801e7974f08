//@ spec: stable
//@ run-pass
// Fields are dropped as declared, not as written.
struct Noisy(u8);
impl Drop for Noisy { fn drop(&mut self) { println!("drop {}", self.0); } }
struct Pair { left: Noisy, right: Noisy }

fn main() {
    let _pair = Pair { right: Noisy(2), left: Noisy(1) };
}
