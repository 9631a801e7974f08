//@ spec: stable
//@ run-pass
// A temporary borrowed by a field of a `let` lives as long as the variable.
struct Noisy(u8);
impl Drop for Noisy { fn drop(&mut self) { println!("drop {}", self.0); } }
struct Holder<'a> { held: &'a Noisy }

fn main() {
    let holder = Holder { held: &Noisy(1) };
    println!("holding {}", holder.held.0);
}
