//@ spec: gradual-init
//@ check-fail
// The borrow cannot leave the variable's scope.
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
