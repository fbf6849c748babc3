/* The application: which window a program opens in, and what belongs to no one window.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/window.h"

#define B32_TYPE_APPLICATION (b32_application_get_type ())
G_DECLARE_FINAL_TYPE (B32Application, b32_application, B32, APPLICATION, AdwApplication)

B32Application *b32_application_new (void);

/* Each gives the window that it has presented. If a file cannot be opened, that window says why. */
B32Window *b32_application_open_file (B32Application *self, GFile *file);
B32Window *b32_application_open_new (B32Application *self, const B32Machine *machine);
/* @sample is "MACHINE/FILE". Gives NULL if there is no such sample. */
B32Window *b32_application_open_sample (B32Application *self, const char *sample);
