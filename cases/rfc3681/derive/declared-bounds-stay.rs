//@ spec: rfc3681
//@ run-pass
// A struct's own bounds reach the derived impl, where a default needs them.
trait Start { const START: Self; }
impl Start for u8 { const START: u8 = 10; }
#[derive(Default)]
struct Countdown<T: Start> { left: T = T::START }

fn main() {
    println!("{}", Countdown::<u8>::default().left);
}
