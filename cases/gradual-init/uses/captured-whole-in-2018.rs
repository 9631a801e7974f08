//@ spec: gradual-init
//@ check-fail
//@ edition: 2018
// Before the 2021 edition a closure captures the whole variable, which must be finished.
struct Square { side: u8, area: u8 }

fn main() {
    let square: Square;
    square.side = 3;
    let area = || square.side * square.side; //~ ERROR gradual-init.use.whole
    square.area = 9;
}
