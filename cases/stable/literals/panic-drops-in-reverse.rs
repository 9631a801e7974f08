//@ spec: stable
//@ run-fail
// Values that were waiting to become fields are temporaries, dropped last first.
struct Noisy(u8);
impl Drop for Noisy { fn drop(&mut self) { println!("drop {}", self.0); } }
struct Trio { a: Noisy, b: Noisy, c: u8 }
fn broken() -> u8 { panic!() }

fn main() {
    let _trio = Trio { a: Noisy(1), b: Noisy(2), c: broken() };
}
