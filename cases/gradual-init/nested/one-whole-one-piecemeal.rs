//@ spec: gradual-init
//@ run-pass
// One field may be assigned whole while another is built field by field.
struct Stop { hour: u8, minute: u8 }
struct Trip { leave: Stop, arrive: Stop }

fn main() {
    let trip: Trip;
    trip.leave = Stop { hour: 8, minute: 0 };
    trip.arrive.hour = trip.leave.hour + 1;
    trip.arrive.minute = 30;
    println!("{}:{}", trip.arrive.hour, trip.arrive.minute);
}
