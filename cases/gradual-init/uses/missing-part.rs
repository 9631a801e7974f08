//@ spec: gradual-init
//@ check-fail
// A part that is not there cannot be read.
struct Square { side: u8, area: u8 }

fn main() {
    let square: Square;
    square.area = square.side * 2; //~ ERROR gradual-init.use.part
    square.side = 4;
}
