// A design that starts an ST7773 over SPI and draws a red and a green pixel. As in most designs, its
// own clock, reset and inner buses have names much like the display's.
module shifter(input clk, input rst, input we, input [7:0] data,
               output reg sclk, output dout, output busy);
    reg [7:0] bits;
    reg [4:0] count;

    assign dout = bits[7];
    assign busy = count != 0;

    always @(posedge clk)
        if (rst)
            {sclk, bits, count} <= 0;
        else if (we)
            {bits, count} <= {data, 5'd16};
        else if (busy) begin
            sclk <= !sclk;
            count <= count - 1;
            if (sclk)
                bits <= bits << 1;
        end
endmodule

module top #(parameter PAUSE = 32000) (input clk, input reset,
           output o_clk, output o_mosi, output reg o_cs, output reg o_dc, output done);
    localparam WORDS = 9;
    localparam [9 * WORDS - 1:0] SCRIPT = {9'h011, 9'h03a, 9'h105, 9'h029, 9'h02c,
                                           9'h1f8, 9'h100, 9'h107, 9'h1e0};
    reg [31:0] timer, at;
    reg wr;
    wire busy;
    wire [8:0] word = SCRIPT[9 * (WORDS - 1 - at) +: 9];

    assign done = at == WORDS && !busy;

    shifter spi(clk, reset, wr, word[7:0], o_clk, o_mosi, busy);

    always @(posedge clk)
        if (reset)
            {timer, at, wr, o_cs, o_dc} <= {PAUSE[31:0], 32'd0, 3'b010};
        else if (timer != 0)
            timer <= timer - 1;
        else if (wr)
            {wr, at, timer} <= {1'b0, at + 32'd1, at == 0 ? PAUSE[31:0] : 32'd20};
        else if (at < WORDS)
            {wr, o_cs, o_dc} <= {2'b10, word[8]};
endmodule
