//@ spec: gradual-init
//@ check-fail
//@ rule: gradual-init.use.part
// A field that has not been assigned cannot be read.
struct Square { side: u8, area: u8 }

fn main() {
    let square: Square;
    square.area = square.side * 2; //~ ERROR gradual-init.use.part
    square.side = 4;
}
