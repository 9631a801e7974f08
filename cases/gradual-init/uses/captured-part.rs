//@ spec: gradual-init
//@ run-pass
// A closure captures only the field that it names.
struct Square { side: u8, area: u8 }

fn main() {
    let square: Square;
    square.side = 3;
    let area = || square.side * square.side;
    square.area = area();
    println!("{}", square.area);
}
