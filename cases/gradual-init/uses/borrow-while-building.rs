//@ spec: gradual-init
//@ run-pass
// A borrow of one field does not stand in the way of initialising another.
struct Square { side: u8, area: u8 }

fn main() {
    let square: Square;
    square.side = 3;
    let side = &square.side;
    square.area = 9;
    println!("{side} {}", square.area);
}
