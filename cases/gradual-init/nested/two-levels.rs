//@ revisions: gradual stable
//@[gradual] spec: gradual-init
//@[gradual] run-pass
//@[stable] spec: stable
//@[stable] check-fail
// An inner struct is complete once its fields are, and the outer one after that.
#[derive(Debug)]
struct Stop { hour: u8, minute: u8 }
#[derive(Debug)]
struct Trip { leave: Stop, arrive: Stop }

fn main() {
    let trip: Trip;
    trip.leave.hour = 8; //[stable]~ ERROR stable.init.whole
    trip.arrive.hour = 9;
    trip.leave.minute = 15;
    trip.arrive.minute = 40;
    println!("{trip:?}");
}
