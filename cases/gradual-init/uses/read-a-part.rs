//@ spec: gradual-init
//@ run-pass
//@ rule: gradual-init.use.part gradual-init.use.before-whole
// One field may be worked out from another.
struct Square { side: u8, area: u8 }

fn main() {
    let square: Square;
    square.side = 4;
    square.area = square.side * square.side;
    println!("{}", square.area);
}
