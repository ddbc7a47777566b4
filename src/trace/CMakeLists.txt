target_sources(lcdemu_objects PRIVATE
  binary_parser.c binary_writer.c header.c names.c parser.c player.c player_traffic.c
  text_decoder.c text_parser.c text_statement.c text_values.c text_writer.c values.c writer.c)
