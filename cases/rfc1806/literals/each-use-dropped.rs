//@ spec: rfc1806
//@ run-pass
// Each literal has its own value of a default, and one that writes the field makes none.
struct Noisy(u8);
impl Drop for Noisy { fn drop(&mut self) { println!("drop {}", self.0); } }
struct Tray { cup: Noisy = Noisy(1), plate: Noisy = Noisy(2) }

fn main() {
    let _first = Tray {};
    let _second = Tray { cup: Noisy(9) };
}
