-- A host that starts an ST7773 over an 8-bit 8080 bus and draws a red pixel, and then one from a
-- signal that was never given a value.
library ieee;
use ieee.std_logic_1164.all;

entity bench is
    generic (forgets : boolean := false);
end;

architecture host of bench is
    signal clk, reset : std_logic := '0';
    signal lcd_cs_n, lcd_rs, lcd_wr_n : std_logic;
    signal lcd_data, colour : std_logic_vector(7 downto 0);
begin
    process
        procedure put(rs : std_logic; value : std_logic_vector(7 downto 0)) is
        begin
            lcd_rs <= rs;
            lcd_data <= value;
            wait for 100 ns;
            lcd_wr_n <= '0';
            clk <= not clk;
            wait for 100 ns;
            lcd_wr_n <= 'H';
            wait for 100 ns;
        end;
    begin
        if not forgets then
            colour <= x"1f";
        end if;
        wait for 130 ms;
        lcd_wr_n <= 'H';
        lcd_cs_n <= '0';
        put('0', x"11");
        wait for 130 ms;
        put('0', x"3a");
        put('1', x"05");
        put('0', x"29");
        put('0', x"2c");
        put('1', x"f8");
        put('1', x"00");
        put('1', x"00");
        put('1', colour);
        wait;
    end process;
end;
