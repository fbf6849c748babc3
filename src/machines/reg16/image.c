/* What a Reg16 program keeps in B32Program.image: the four counts, then the four arrays.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/reg16/image.h"

#define COUNTS_SIZE offsetof (Image, instructions)

static void
append (B32Program *program, const void *bytes, gsize size)
{
  g_byte_array_append (program->image, bytes, (guint) size);
}

void
reg16_image_write (const Image *self, B32Program *program)
{
  append (program, self, COUNTS_SIZE);
  append (program, self->instructions, self->n_instructions * sizeof (Instruction));
  append (program, self->data, self->n_data * sizeof (gint32));
  append (program, self->strings, self->n_strings * sizeof (String));
  append (program, self->text, self->text_length);
}

Image
reg16_image_read (const B32Program *program)
{
  Image self = { 0 };

  g_return_val_if_fail (program->image->len >= COUNTS_SIZE, self);

  memcpy (&self, program->image->data, COUNTS_SIZE);
  self.instructions = (const void *) (program->image->data + COUNTS_SIZE);
  self.data = (const void *) (self.instructions + self.n_instructions);
  self.strings = (const void *) (self.data + self.n_data);
  self.text = (const void *) (self.strings + self.n_strings);
  return self;
}

B32Slice
reg16_image_get_string (const Image *self, guint32 index)
{
  String string = index < self->n_strings ? self->strings[index] : (String){ 0 };

  return (B32Slice){ self->text + string.offset, self->text + string.offset + string.length };
}
