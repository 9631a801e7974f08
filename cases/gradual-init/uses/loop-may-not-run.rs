//@ spec: gradual-init
//@ check-fail
// The body of a `while` may run no times.
struct Count { last: u8 }

fn main() {
    let mut count: Count;
    let mut left = 3;
    while left > 0 {
        count.last = left;
        left -= 1;
    }
    drop(count); //~ ERROR gradual-init.use.whole
}
