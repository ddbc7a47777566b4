# src/ comes before tests/, so the target is known by now.
find_program(AVR_GCC avr-gcc)
if(TARGET lcdemu-avr AND AVR_GCC)
  foreach(name arduino buses run silicon)
    lcdemu_python_test(avr_${name} ${name}_test.py)
  endforeach()
endif()
