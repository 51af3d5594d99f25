// The set-up of a UC8179, in the manners of several vendors. SendCommand(0x99) in a comment is no call.
#define PANEL_SETTING 0x00
#define BOOST (0x17u)
void EPD_SendData(UBYTE data);

UBYTE EPD_Init(void)
{
    EPD_Reset();
    Debug("init; SendCommand(1)\r\n");
    EPD_SendCommand(0x01);
    EPD_SendData(0x07); EPD_SendData(7);
    EPD_SendData(0X3f); /* 15 V
    EPD_SendData(0x00); */
    EPD_SendData(077);
    _writeCommand (0x06);
    _transfer(BOOST); _transfer(BOOST); _transfer(0b101000); _transfer(BOOST);
    EPD_W21_WriteCMD(0x04);
    DEV_Delay_ms(100);
    while (digitalRead(BUSY_Pin) == 0) { delay(1); }
    SendCommand(PANEL_SETTING); SELECT_WITH_NO_SEMICOLON
    SendData(0x1F);
    SendCommand(0x61);
    SendData(WIDTH / 256); SendData(WIDTH % 256); SendData(0x01); SendData(0xE0);
    SendCommand(0x20);
    for (i = 0; i < 42; i++) SendData(0x00);
    SetWindow(0, 0);
    if (cold) { SendCommand(0x82); SendData(0x26); }
    delayMicroseconds(200);
    return 0;
}
