// Runs design.v at 250 kHz, so that its pauses last 128 ms.
`timescale 1ns / 1ps

module bench;
    reg clk = 0, rst = 1;
    wire a, b, c, d, done;

    top dut(clk, rst, a, b, c, d, done);

    always #2000 clk = !clk;

    initial begin
        $dumpfile("design.vcd");
        $dumpvars;
        #10000 rst = 0;
        wait (done) #10000 $finish;
    end
endmodule
