; Snake. Steer with the arrow keys and eat the red food.
;
; The screen is the board: to see what lies ahead, the snake
; reads it. A square is two cells, or four bytes, wide. The
; addresses of the snake's squares are kept in a ring, where
; each move adds a head and takes away the tail.

Screen  EQU $A000
Key     EQU $FFFF       ; reading takes a key, or gives 0
NoKeys  EQU $FFFE       ; writing forgets the waiting keys
Row     EQU 160
Square  EQU 4
Middle  EQU Screen+12*Row
Ring    EQU 2048        ; bytes: room for 1024 squares

; What squares look like: a colour, then a character.
Empty   EQU $0700+' '
Wall    EQU $1900+'▒'
Skin    EQU $0200+'█'
Face    EQU $0A00+'█'
Food    EQU $0C00+'█'

Start:  CALL Board
        LDX #Middle+16*Square
        LDD #0
        STD Score
        STD Head
        STX Body        ; a snake of one square,
        STD Tail
        LDA #3          ; about to grow by three
        STA Growth
        LDD #Face
        CALL Paint
        LDD #Square     ; facing right
        STD Way
        CALL Feed
        CALL Scores

        LDY #Ready
        CALL Status
        CALL AnyKey
        CALL Arrow      ; the first key may point any way
        STX Way
        LDY #Steering
        CALL Status
        JMP Move

Play:   CALL Steer
Move:   LDY Head        ; find the square ahead
        LDX Body,Y
        LDD #Skin
        CALL Paint
        LDD Way
        ADDX D
        CALL Shrink

        LDD ,X          ; what is there?
        CMPD #Empty
        JEQ Enter
        CMPD #Food
        JNE Crash
Enter:  PUSH D
        LDY Head
        ADDY #2
        ANDY #Ring-1    ; round and round the ring
        STY Head
        STX Body,Y
        LDD #Face
        CALL Paint
        POP D
        CMPD #Food
        JNE Pause
        CALL Eat

Pause:  SLEEP #120      ; less is harder
        JMP Play

Crash:  LDY Head
        LDX Body,Y
        LDD #$4E00+'x'
        CALL Paint
        LDY #Over
        CALL Status
        SLEEP #700      ; let go of the keys ...
        STA NoKeys
        CALL AnyKey     ; ... then press one
        JMP Start

; Waits for a key, and leaves it in A.
AnyKey: SLEEP #20
        LDA Key
        CMPA #0
        JEQ AnyKey
        RET

; Takes keys until one turns the snake, or none is left.
Steer:  LDA Key
        CMPA #0
        JEQ Steered
        CALL Arrow
        LDY Way
        CMPX Y          ; straight on is no turn,
        JEQ Steer
        ADDY X
        CMPY #0         ; and it cannot turn back
        JEQ Steer
        STX Way
Steered:
        RET

; Gives in X the way that the key in A points, or else the
; way that the snake is going.
Arrow:  LDX #-Row
        CMPA #$18       ; up
        JEQ Found
        LDX #Row
        CMPA #$19       ; down
        JEQ Found
        LDX #-Square
        CMPA #$11       ; left
        JEQ Found
        LDX #Square
        CMPA #$10       ; right
        JEQ Found
        LDX Way
Found:  RET

; Rubs out the tail, unless the snake is growing. Keeps X.
Shrink: LDA Growth
        CMPA #0
        JEQ Trim
        DECA
        STA Growth
        RET
Trim:   PUSH X
        LDY Tail
        LDX Body,Y
        ADDY #2
        ANDY #Ring-1
        STY Tail
        LDD #Empty
        CALL Paint
        POP X
        RET

Eat:    LDA Growth
        ADDA #2
        STA Growth
        LDX Score
        INCX
        STX Score
        LDY Best
        CMPX Y
        JLE Tally
        STX Best
Tally:  CALL Scores     ; and on into Feed

; Puts food on an empty square, picked at random.
Feed:   LDX #24*40
        RND X
        LSFT X
        LSFT X          ; times four bytes
        ADDX #Screen+Row
        LDD ,X
        CMPD #Empty
        JNE Feed
        LDD #Food       ; and on into Paint

; Fills the square at X with D.
Paint:  STD ,X
        STD 2,X
        RET

; Draws the walls, and clears all that is inside them.
Board:  LDX #Screen+Row
        LDD #Wall
Walls:  STD ,X++
        CMPX #Screen+25*Row
        JLT Walls
        LDX #Screen+2*Row+Square
        LDD #Empty
Rows:   LDY #76
Clear:  STD ,X++
        DECY
        CMPY #0
        JNE Clear
        ADDX #2*Square
        CMPX #Screen+24*Row
        JLT Rows
        RET

; Shows the text at Y on the right of the top row.
Status: LDX #Screen+30*2
        CALL Print
        LDD #Empty
Pad:    STD ,X++
        CMPX #Screen+Row
        JLT Pad
        RET

; Prints the text at Y, up to its 0, at X.
Print:  LDA #$0E
        LDB ,Y+
        CMPB #0
        JEQ Printed
        STD ,X++
        JMP Print
Printed:
        RET

Scores: LDX #Screen
        LDY #Labels
        CALL Print
        LDX Score
        LDY #Screen+9*2
        CALL Number
        LDX Best
        LDY #Screen+20*2  ; and on into Number

; Prints X in decimal, with its last digit at Y.
Number: PUSH Y
        LDD #10
        DIV16 X,D
        TFR Y,D
        POP Y
        ADDD #$0F00+'0'
        STD ,Y--
        CMPX #0
        JNE Number
        RET

Labels: STR " Score       Best    \0"
Ready:  STR "Press an arrow key to start\0"
Steering:
        STR "Steer with the arrow keys\0"
Over:   STR "Game over! Press a key to play again\0"

Score:  WORD 0
Best:   WORD 0
Way:    WORD 0          ; what one move adds to an address
Growth: CHR 0           ; moves for which the tail stays put
Head:   WORD 0          ; places in the ring
Tail:   WORD 0
Body:   RMB Ring
        END Start
