// A host that starts an ST7775R over an 8-bit 8080 bus and draws a red, a green and a blue row of
// 16 pixels at (20, 30). Run it with: iverilog testbench.v && vvp a.out
`timescale 1ns / 1ps

module lcd_host #(parameter PULSE = 60) (
    output reg rst_n, cs_n, rs, wr_n,
    output [7:0] db
);
    reg [7:0] out;
    integer i;

    assign db = cs_n ? 8'bz : out;

    task put_byte(input is_data, input [7:0] value);
        begin
            rs = is_data;
            out = value;
            #20 wr_n = 0;
            #PULSE wr_n = 1;
            #60;
        end
    endtask

    task put_word(input is_data, input [15:0] value);
        begin
            cs_n = 0;
            put_byte(is_data, value[15:8]);
            put_byte(is_data, value[7:0]);
            cs_n = 1;
            #50;
        end
    endtask

    task set(input [15:0] index, input [15:0] value);
        begin
            put_word(0, index);
            put_word(1, value);
        end
    endtask

    initial begin
        #100 {rst_n, cs_n, wr_n} = 3'b011;
        #2_000_000 rst_n = 1;
        #50_000_000;
        set(16'h01, 16'h001c);  // 220 lines
        set(16'h03, 16'h0030);  // left to right, then down
        set(16'h11, 16'h1000);  // power on
        #100_000_000;
        set(16'h07, 16'h0013);  // display on
        set(16'h36, 35);        // the window
        set(16'h37, 20);
        set(16'h38, 32);
        set(16'h39, 30);
        set(16'h20, 20);        // the address
        set(16'h21, 30);
        put_word(0, 16'h22);
        for (i = 0; i < 48; i = i + 1)
            put_word(1, i < 16 ? 16'hf800 : i < 32 ? 16'h07e0 : 16'h001f);
        $finish;
    end
endmodule

module testbench;
    parameter PULSE = 60;

    reg clk = 0, rst = 0;  // the design's own, which are not the display's
    wire lcd_rst_n, lcd_cs_n, lcd_rs, lcd_wr_n;
    wire [7:0] lcd_db;

    lcd_host #(PULSE) host(lcd_rst_n, lcd_cs_n, lcd_rs, lcd_wr_n, lcd_db);

    always #1_000_000 clk = !clk;

    initial begin
        $dumpfile("lcd.vcd");
        $dumpvars;
    end
endmodule
