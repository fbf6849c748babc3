/* The application: which window a program opens in, and what belongs to no one window.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/window.h"

#define B32_TYPE_APPLICATION (b32_application_get_type ())
G_DECLARE_FINAL_TYPE (B32Application, b32_application, B32, APPLICATION, AdwApplication)

B32Application *b32_application_new (void);

/* Gives the window that it has presented. @sample is "MACHINE/FILE". Gives NULL if there is no such
 * sample. */
B32Window *b32_application_open_sample (B32Application *self, const char *sample);
