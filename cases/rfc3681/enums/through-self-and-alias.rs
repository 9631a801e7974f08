//@ spec: rfc3681
//@ run-pass
// A literal with `..` may name its variant through `Self` or an alias.
#[derive(Debug)]
enum Move { Walk { speed: u8 = 5 } }
type Gait = Move;
impl Move { fn usual() -> Self { Self::Walk { .. } } }

fn main() {
    println!("{:?} {:?}", Move::usual(), Gait::Walk { .. });
}
