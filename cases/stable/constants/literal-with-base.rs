//@ spec: stable
//@ run-pass
// A constant may be a literal that has another constant as its base.
struct Size { wide: u8, tall: u8 }
const SMALL: Size = Size { wide: 2, tall: 3 };
const SLIM: Size = Size { wide: 1, ..SMALL };

fn main() {
    println!("{} {}", SLIM.wide, SLIM.tall);
}
