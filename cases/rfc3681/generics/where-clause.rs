//@ spec: rfc3681
//@ run-pass
// A default may rely on its item's `where` clause.
trait Zero { const ZERO: Self; }
impl Zero for i16 { const ZERO: i16 = 0; }
struct Sum<T> where T: Zero { total: T = T::ZERO }

fn main() {
    let sum: Sum<i16> = Sum { .. };
    println!("{}", sum.total);
}
