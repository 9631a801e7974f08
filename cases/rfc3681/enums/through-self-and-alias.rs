//@ spec: rfc3681
//@ run-pass
// The path to the variant may start at `Self` or an alias.
#[derive(Debug)]
enum Move { Walk { speed: u8 = 5 } }
type Gait = Move;
impl Move { fn usual() -> Self { Self::Walk { .. } } }

fn main() {
    println!("{:?} {:?}", Move::usual(), Gait::Walk { .. });
}
