//@ spec: gradual-init
//@ check-fail
// The borrow protects its field like any other.
struct Gauge<'a> { level: u8, view: &'a u8 }

fn main() {
    let mut gauge: Gauge;
    gauge.level = 1;
    gauge.view = &gauge.level;
    gauge.level = 2; //~ ERROR stable.borrow.conflict
    println!("{}", gauge.view);
}
