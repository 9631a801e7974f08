//@ spec: gradual-init
//@ check-fail
// A field cannot be assigned while another field borrows it.
struct Gauge<'a> { level: u8, view: &'a u8 }

fn main() {
    let mut gauge: Gauge;
    gauge.level = 1;
    gauge.view = &gauge.level;
    gauge.level = 2; //~ ERROR stable.borrow.conflict
    println!("{}", gauge.view);
}
