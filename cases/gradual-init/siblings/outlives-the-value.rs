//@ spec: gradual-init
//@ check-fail
// A borrow of one field by another cannot leave the scope of their variable.
struct Gauge<'a> { level: u8, view: &'a u8 }

fn main() {
    let kept;
    {
        let gauge: Gauge;
        gauge.level = 1;
        gauge.view = &gauge.level; //~ ERROR stable.borrow.outlives
        kept = gauge.view;
    }
    println!("{kept}");
}
