//@ spec: gradual-init
//@ check-fail
// A field that is assigned only in a `while` loop may be missing, as the body may never run.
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
