<?xml version="1.0" encoding="UTF-8"?>
<!-- exchange-sim's FIX.4.4 dictionary. It is not TMX's specification.
     Written by `make dictionaries`: change tools/dictionaries/, not this file. -->
<fix type="FIX" major="4" minor="4" servicepack="0">
  <header>
    <field name="BeginString" required="Y" />
    <field name="BodyLength" required="Y" />
    <field name="MsgType" required="Y" />
    <field name="SenderCompID" required="Y" />
    <field name="TargetCompID" required="Y" />
    <field name="MsgSeqNum" required="Y" />
    <field name="SendingTime" required="Y" />
    <field name="PossDupFlag" required="N" />
    <field name="PossResend" required="N" />
    <field name="OrigSendingTime" required="N" />
    <field name="SenderSubID" required="N" />
    <field name="TargetSubID" required="N" />
    <field name="SenderLocationID" required="N" />
    <field name="TargetLocationID" required="N" />
    <field name="OnBehalfOfCompID" required="N" />
    <field name="OnBehalfOfSubID" required="N" />
    <field name="OnBehalfOfLocationID" required="N" />
    <field name="DeliverToCompID" required="N" />
    <field name="DeliverToSubID" required="N" />
    <field name="DeliverToLocationID" required="N" />
    <field name="SecureDataLen" required="N" />
    <field name="SecureData" required="N" />
    <field name="XmlDataLen" required="N" />
    <field name="XmlData" required="N" />
    <field name="MessageEncoding" required="N" />
    <field name="LastMsgSeqNumProcessed" required="N" />
    <group name="NoHops" required="N">
      <field name="HopCompID" required="N" />
      <field name="HopSendingTime" required="N" />
      <field name="HopRefID" required="N" />
    </group>
  </header>
  <trailer>
    <field name="SignatureLength" required="N" />
    <field name="Signature" required="N" />
    <field name="CheckSum" required="Y" />
  </trailer>
  <messages>
    <message msgtype="0" name="Heartbeat" msgcat="admin">
      <field name="TestReqID" required="N" />
    </message>
    <message msgtype="1" name="TestRequest" msgcat="admin">
      <field name="TestReqID" required="Y" />
    </message>
    <message msgtype="2" name="ResendRequest" msgcat="admin">
      <field name="BeginSeqNo" required="Y" />
      <field name="EndSeqNo" required="Y" />
    </message>
    <message msgtype="3" name="Reject" msgcat="admin">
      <field name="RefSeqNum" required="Y" />
      <field name="RefTagID" required="N" />
      <field name="RefMsgType" required="N" />
      <field name="SessionRejectReason" required="N" />
      <component name="FreeText" required="N" />
    </message>
    <message msgtype="4" name="SequenceReset" msgcat="admin">
      <field name="NewSeqNo" required="Y" />
      <field name="GapFillFlag" required="N" />
    </message>
    <message msgtype="5" name="Logout" msgcat="admin">
      <component name="FreeText" required="N" />
    </message>
    <message msgtype="A" name="Logon" msgcat="admin">
      <field name="EncryptMethod" required="Y" />
      <field name="HeartBtInt" required="Y" />
      <field name="ResetSeqNumFlag" required="N" />
      <field name="Username" required="N" />
      <field name="Password" required="N" />
      <field name="RawDataLength" required="N" />
      <field name="RawData" required="N" />
      <field name="MaxMessageSize" required="N" />
      <group name="NoMsgTypes" required="N">
        <field name="RefMsgType" required="N" />
        <field name="MsgDirection" required="N" />
      </group>
      <field name="TestMessageIndicator" required="N" />
      <field name="NextExpectedMsgSeqNum" required="N" />
    </message>
    <message msgtype="D" name="NewOrderSingle" msgcat="app">
      <field name="ClOrdID" required="Y" />
      <field name="Symbol" required="Y" />
      <field name="Side" required="Y" />
      <field name="OrderQty" required="Y" />
      <field name="OrdType" required="Y" />
      <field name="TransactTime" required="Y" />
      <field name="IOIID" required="N" />
      <field name="QuoteID" required="N" />
      <field name="ProcessCode" required="N" />
      <component name="OrderTerms" required="N" />
      <group name="NoAllocs" required="N">
        <field name="AllocAccount" required="N" />
        <field name="AllocAcctIDSource" required="N" />
        <field name="AllocSettlCurrency" required="N" />
        <field name="IndividualAllocID" required="N" />
        <group name="NoNestedPartyIDs" required="N">
          <field name="NestedPartyID" required="N" />
          <field name="NestedPartyIDSource" required="N" />
          <field name="NestedPartyRole" required="N" />
          <group name="NoNestedPartySubIDs" required="N">
            <field name="NestedPartySubID" required="N" />
            <field name="NestedPartySubIDType" required="N" />
          </group>
        </group>
        <field name="AllocQty" required="N" />
      </group>
      <group name="NoTradingSessions" required="N">
        <field name="TradingSessionID" required="N" />
        <field name="TradingSessionSubID" required="N" />
      </group>
    </message>
    <message msgtype="G" name="OrderCancelReplaceRequest" msgcat="app">
      <field name="ClOrdID" required="Y" />
      <field name="OrigClOrdID" required="Y" />
      <field name="Symbol" required="Y" />
      <field name="Side" required="Y" />
      <field name="OrderQty" required="N" />
      <field name="OrdType" required="Y" />
      <field name="TransactTime" required="Y" />
      <field name="OrderID" required="N" />
      <field name="ListID" required="N" />
      <component name="OrderTerms" required="N" />
      <group name="NoAllocs" required="N">
        <field name="AllocAccount" required="N" />
        <field name="AllocAcctIDSource" required="N" />
        <field name="AllocSettlCurrency" required="N" />
        <field name="IndividualAllocID" required="N" />
        <group name="NoNestedPartyIDs" required="N">
          <field name="NestedPartyID" required="N" />
          <field name="NestedPartyIDSource" required="N" />
          <field name="NestedPartyRole" required="N" />
          <group name="NoNestedPartySubIDs" required="N">
            <field name="NestedPartySubID" required="N" />
            <field name="NestedPartySubIDType" required="N" />
          </group>
        </group>
        <field name="AllocQty" required="N" />
      </group>
      <group name="NoTradingSessions" required="N">
        <field name="TradingSessionID" required="N" />
        <field name="TradingSessionSubID" required="N" />
      </group>
      <field name="OrigOrdModTime" required="N" />
    </message>
    <message msgtype="F" name="OrderCancelRequest" msgcat="app">
      <field name="ClOrdID" required="Y" />
      <field name="OrigClOrdID" required="Y" />
      <field name="OrderID" required="N" />
      <field name="Symbol" required="N" />
      <field name="Side" required="N" />
      <field name="OrderQty" required="N" />
      <field name="TransactTime" required="N" />
      <field name="ListID" required="N" />
      <field name="ComplianceID" required="N" />
      <field name="SolicitedFlag" required="N" />
      <component name="Ownership" required="N" />
      <component name="SecurityDetails" required="N" />
      <component name="OtherQuantities" required="N" />
      <component name="TmxTerms" required="N" />
      <component name="FreeText" required="N" />
      <field name="OrigOrdModTime" required="N" />
      <component name="Financing" required="N" />
      <group name="NoUnderlyings" required="N">
        <field name="UnderlyingSymbol" required="N" />
        <field name="UnderlyingSymbolSfx" required="N" />
        <field name="UnderlyingSecurityID" required="N" />
        <field name="UnderlyingSecurityIDSource" required="N" />
        <group name="NoUnderlyingSecurityAltID" required="N">
          <field name="UnderlyingSecurityAltID" required="N" />
          <field name="UnderlyingSecurityAltIDSource" required="N" />
        </group>
        <field name="UnderlyingProduct" required="N" />
        <field name="UnderlyingCFICode" required="N" />
        <field name="UnderlyingSecurityType" required="N" />
        <field name="UnderlyingSecuritySubType" required="N" />
        <field name="UnderlyingMaturityMonthYear" required="N" />
        <field name="UnderlyingMaturityDate" required="N" />
        <field name="UnderlyingPutOrCall" required="N" />
        <field name="UnderlyingCouponPaymentDate" required="N" />
        <field name="UnderlyingIssueDate" required="N" />
        <field name="UnderlyingRepoCollateralSecurityType" required="N" />
        <field name="UnderlyingRepurchaseTerm" required="N" />
        <field name="UnderlyingRepurchaseRate" required="N" />
        <field name="UnderlyingFactor" required="N" />
        <field name="UnderlyingCreditRating" required="N" />
        <field name="UnderlyingInstrRegistry" required="N" />
        <field name="UnderlyingCountryOfIssue" required="N" />
        <field name="UnderlyingStateOrProvinceOfIssue" required="N" />
        <field name="UnderlyingLocaleOfIssue" required="N" />
        <field name="UnderlyingRedemptionDate" required="N" />
        <field name="UnderlyingStrikePrice" required="N" />
        <field name="UnderlyingStrikeCurrency" required="N" />
        <field name="UnderlyingOptAttribute" required="N" />
        <field name="UnderlyingContractMultiplier" required="N" />
        <field name="UnderlyingCouponRate" required="N" />
        <field name="UnderlyingSecurityExchange" required="N" />
        <field name="UnderlyingIssuer" required="N" />
        <field name="EncodedUnderlyingIssuerLen" required="N" />
        <field name="EncodedUnderlyingIssuer" required="N" />
        <field name="UnderlyingSecurityDesc" required="N" />
        <field name="EncodedUnderlyingSecurityDescLen" required="N" />
        <field name="EncodedUnderlyingSecurityDesc" required="N" />
        <field name="UnderlyingCPProgram" required="N" />
        <field name="UnderlyingCPRegType" required="N" />
        <field name="UnderlyingCurrency" required="N" />
        <field name="UnderlyingQty" required="N" />
        <field name="UnderlyingPx" required="N" />
        <field name="UnderlyingDirtyPrice" required="N" />
        <field name="UnderlyingEndPrice" required="N" />
        <field name="UnderlyingStartValue" required="N" />
        <field name="UnderlyingCurrentValue" required="N" />
        <field name="UnderlyingEndValue" required="N" />
        <group name="NoUnderlyingStips" required="N">
          <field name="UnderlyingStipType" required="N" />
          <field name="UnderlyingStipValue" required="N" />
        </group>
      </group>
    </message>
    <message msgtype="H" name="OrderStatusRequest" msgcat="app">
      <field name="ClOrdID" required="N" />
      <field name="OrderID" required="N" />
      <field name="Symbol" required="N" />
      <field name="Side" required="N" />
      <field name="OrdStatusReqID" required="N" />
      <component name="Ownership" required="N" />
      <component name="SecurityDetails" required="N" />
      <component name="TmxTerms" required="N" />
      <component name="Financing" required="N" />
      <group name="NoUnderlyings" required="N">
        <field name="UnderlyingSymbol" required="N" />
        <field name="UnderlyingSymbolSfx" required="N" />
        <field name="UnderlyingSecurityID" required="N" />
        <field name="UnderlyingSecurityIDSource" required="N" />
        <group name="NoUnderlyingSecurityAltID" required="N">
          <field name="UnderlyingSecurityAltID" required="N" />
          <field name="UnderlyingSecurityAltIDSource" required="N" />
        </group>
        <field name="UnderlyingProduct" required="N" />
        <field name="UnderlyingCFICode" required="N" />
        <field name="UnderlyingSecurityType" required="N" />
        <field name="UnderlyingSecuritySubType" required="N" />
        <field name="UnderlyingMaturityMonthYear" required="N" />
        <field name="UnderlyingMaturityDate" required="N" />
        <field name="UnderlyingPutOrCall" required="N" />
        <field name="UnderlyingCouponPaymentDate" required="N" />
        <field name="UnderlyingIssueDate" required="N" />
        <field name="UnderlyingRepoCollateralSecurityType" required="N" />
        <field name="UnderlyingRepurchaseTerm" required="N" />
        <field name="UnderlyingRepurchaseRate" required="N" />
        <field name="UnderlyingFactor" required="N" />
        <field name="UnderlyingCreditRating" required="N" />
        <field name="UnderlyingInstrRegistry" required="N" />
        <field name="UnderlyingCountryOfIssue" required="N" />
        <field name="UnderlyingStateOrProvinceOfIssue" required="N" />
        <field name="UnderlyingLocaleOfIssue" required="N" />
        <field name="UnderlyingRedemptionDate" required="N" />
        <field name="UnderlyingStrikePrice" required="N" />
        <field name="UnderlyingStrikeCurrency" required="N" />
        <field name="UnderlyingOptAttribute" required="N" />
        <field name="UnderlyingContractMultiplier" required="N" />
        <field name="UnderlyingCouponRate" required="N" />
        <field name="UnderlyingSecurityExchange" required="N" />
        <field name="UnderlyingIssuer" required="N" />
        <field name="EncodedUnderlyingIssuerLen" required="N" />
        <field name="EncodedUnderlyingIssuer" required="N" />
        <field name="UnderlyingSecurityDesc" required="N" />
        <field name="EncodedUnderlyingSecurityDescLen" required="N" />
        <field name="EncodedUnderlyingSecurityDesc" required="N" />
        <field name="UnderlyingCPProgram" required="N" />
        <field name="UnderlyingCPRegType" required="N" />
        <field name="UnderlyingCurrency" required="N" />
        <field name="UnderlyingQty" required="N" />
        <field name="UnderlyingPx" required="N" />
        <field name="UnderlyingDirtyPrice" required="N" />
        <field name="UnderlyingEndPrice" required="N" />
        <field name="UnderlyingStartValue" required="N" />
        <field name="UnderlyingCurrentValue" required="N" />
        <field name="UnderlyingEndValue" required="N" />
        <group name="NoUnderlyingStips" required="N">
          <field name="UnderlyingStipType" required="N" />
          <field name="UnderlyingStipValue" required="N" />
        </group>
      </group>
    </message>
    <message msgtype="8" name="ExecutionReport" msgcat="app">
      <field name="OrderID" required="Y" />
      <field name="ExecID" required="Y" />
      <field name="ExecType" required="Y" />
      <field name="OrdStatus" required="Y" />
      <field name="Symbol" required="Y" />
      <field name="Side" required="Y" />
      <field name="LeavesQty" required="Y" />
      <field name="CumQty" required="Y" />
      <field name="AvgPx" required="Y" />
      <field name="ClOrdID" required="N" />
      <field name="OrigClOrdID" required="N" />
      <field name="OrderQty" required="N" />
      <field name="OrdType" required="N" />
      <field name="TransactTime" required="N" />
      <field name="LastQty" required="N" />
      <field name="LastPx" required="N" />
      <field name="ExecRefID" required="N" />
      <field name="OrdRejReason" required="N" />
      <field name="ExecRestatementReason" required="N" />
      <field name="OrdStatusReqID" required="N" />
      <field name="RejectNumber" required="N" />
      <field name="ExchangeAdmin" required="N" />
      <field name="SelfTrade" required="N" />
      <group name="NoContraBrokers" required="N">
        <field name="ContraBroker" required="N" />
        <field name="ContraTrader" required="N" />
        <field name="ContraTradeQty" required="N" />
        <field name="ContraTradeTime" required="N" />
      </group>
      <component name="OrderTerms" required="N" />
      <field name="IOIID" required="N" />
      <field name="LastCapacity" required="N" />
      <field name="LastMkt" required="N" />
      <field name="ListID" required="N" />
      <field name="ProcessCode" required="N" />
      <field name="ReportToExch" required="N" />
      <field name="QuoteID" required="N" />
      <field name="SettlCurrAmt" required="N" />
      <field name="SettlCurrFxRate" required="N" />
      <field name="SettlCurrFxRateCalc" required="N" />
      <field name="LastSpotRate" required="N" />
      <field name="LastForwardPoints" required="N" />
      <field name="SecondaryOrderID" required="N" />
      <field name="TradingSessionID" required="N" />
      <field name="GrossTradeAmt" required="N" />
      <field name="DayOrderQty" required="N" />
      <field name="DayCumQty" required="N" />
      <field name="DayAvgPx" required="N" />
      <field name="MultiLegReportingType" required="N" />
      <field name="SecondaryExecID" required="N" />
      <field name="MassStatusReqID" required="N" />
      <field name="TradingSessionSubID" required="N" />
      <field name="WorkingIndicator" required="N" />
      <field name="CopyMsgIndicator" required="N" />
      <field name="PeggedPrice" required="N" />
      <field name="LastLiquidityInd" required="N" />
      <field name="TotNumReports" required="N" />
      <field name="LastRptRequested" required="N" />
    </message>
    <message msgtype="9" name="OrderCancelReject" msgcat="app">
      <field name="OrderID" required="Y" />
      <field name="ClOrdID" required="Y" />
      <field name="OrigClOrdID" required="Y" />
      <field name="OrdStatus" required="Y" />
      <field name="CxlRejResponseTo" required="Y" />
      <field name="CxlRejReason" required="N" />
      <field name="RejectNumber" required="N" />
      <field name="TransactTime" required="N" />
      <field name="ListID" required="N" />
      <field name="SecondaryOrderID" required="N" />
      <component name="Ownership" required="N" />
      <component name="FreeText" required="N" />
      <field name="TradeDate" required="N" />
      <field name="TradeOriginationDate" required="N" />
      <field name="OrigOrdModTime" required="N" />
      <field name="WorkingIndicator" required="N" />
    </message>
    <message msgtype="j" name="BusinessMessageReject" msgcat="app">
      <field name="RefMsgType" required="Y" />
      <field name="BusinessRejectReason" required="Y" />
      <field name="RefSeqNum" required="N" />
      <field name="BusinessRejectRefID" required="N" />
      <field name="RejectNumber" required="N" />
      <component name="FreeText" required="N" />
    </message>
    <message msgtype="g" name="TradingSessionStatusRequest" msgcat="app">
      <field name="TradSesReqID" required="Y" />
      <field name="SubscriptionRequestType" required="Y" />
      <field name="TradingSessionID" required="N" />
      <field name="TradSesMethod" required="N" />
      <field name="TradSesMode" required="N" />
      <field name="TradingSessionSubID" required="N" />
    </message>
    <message msgtype="h" name="TradingSessionStatus" msgcat="app">
      <field name="TradingSessionID" required="Y" />
      <field name="TradSesStatus" required="Y" />
      <field name="TradSesReqID" required="N" />
      <field name="UnsolicitedIndicator" required="N" />
      <field name="TransactTime" required="N" />
      <field name="TradSesMethod" required="N" />
      <field name="TradSesMode" required="N" />
      <field name="TradSesStartTime" required="N" />
      <field name="TradSesOpenTime" required="N" />
      <field name="TradSesPreCloseTime" required="N" />
      <field name="TradSesCloseTime" required="N" />
      <field name="TradSesEndTime" required="N" />
      <field name="TotalVolumeTraded" required="N" />
      <component name="FreeText" required="N" />
      <field name="TradSesStatusRejReason" required="N" />
      <field name="TradingSessionSubID" required="N" />
    </message>
    <message msgtype="e" name="SecurityStatusRequest" msgcat="app">
      <field name="SecurityStatusReqID" required="Y" />
      <field name="Symbol" required="Y" />
      <field name="SubscriptionRequestType" required="Y" />
      <field name="Currency" required="N" />
      <field name="TradingSessionID" required="N" />
      <component name="SecurityDetails" required="N" />
      <field name="TradingSessionSubID" required="N" />
      <component name="Attributes" required="N" />
      <group name="NoUnderlyings" required="N">
        <field name="UnderlyingSymbol" required="N" />
        <field name="UnderlyingSymbolSfx" required="N" />
        <field name="UnderlyingSecurityID" required="N" />
        <field name="UnderlyingSecurityIDSource" required="N" />
        <group name="NoUnderlyingSecurityAltID" required="N">
          <field name="UnderlyingSecurityAltID" required="N" />
          <field name="UnderlyingSecurityAltIDSource" required="N" />
        </group>
        <field name="UnderlyingProduct" required="N" />
        <field name="UnderlyingCFICode" required="N" />
        <field name="UnderlyingSecurityType" required="N" />
        <field name="UnderlyingSecuritySubType" required="N" />
        <field name="UnderlyingMaturityMonthYear" required="N" />
        <field name="UnderlyingMaturityDate" required="N" />
        <field name="UnderlyingPutOrCall" required="N" />
        <field name="UnderlyingCouponPaymentDate" required="N" />
        <field name="UnderlyingIssueDate" required="N" />
        <field name="UnderlyingRepoCollateralSecurityType" required="N" />
        <field name="UnderlyingRepurchaseTerm" required="N" />
        <field name="UnderlyingRepurchaseRate" required="N" />
        <field name="UnderlyingFactor" required="N" />
        <field name="UnderlyingCreditRating" required="N" />
        <field name="UnderlyingInstrRegistry" required="N" />
        <field name="UnderlyingCountryOfIssue" required="N" />
        <field name="UnderlyingStateOrProvinceOfIssue" required="N" />
        <field name="UnderlyingLocaleOfIssue" required="N" />
        <field name="UnderlyingRedemptionDate" required="N" />
        <field name="UnderlyingStrikePrice" required="N" />
        <field name="UnderlyingStrikeCurrency" required="N" />
        <field name="UnderlyingOptAttribute" required="N" />
        <field name="UnderlyingContractMultiplier" required="N" />
        <field name="UnderlyingCouponRate" required="N" />
        <field name="UnderlyingSecurityExchange" required="N" />
        <field name="UnderlyingIssuer" required="N" />
        <field name="EncodedUnderlyingIssuerLen" required="N" />
        <field name="EncodedUnderlyingIssuer" required="N" />
        <field name="UnderlyingSecurityDesc" required="N" />
        <field name="EncodedUnderlyingSecurityDescLen" required="N" />
        <field name="EncodedUnderlyingSecurityDesc" required="N" />
        <field name="UnderlyingCPProgram" required="N" />
        <field name="UnderlyingCPRegType" required="N" />
        <field name="UnderlyingCurrency" required="N" />
        <field name="UnderlyingQty" required="N" />
        <field name="UnderlyingPx" required="N" />
        <field name="UnderlyingDirtyPrice" required="N" />
        <field name="UnderlyingEndPrice" required="N" />
        <field name="UnderlyingStartValue" required="N" />
        <field name="UnderlyingCurrentValue" required="N" />
        <field name="UnderlyingEndValue" required="N" />
        <group name="NoUnderlyingStips" required="N">
          <field name="UnderlyingStipType" required="N" />
          <field name="UnderlyingStipValue" required="N" />
        </group>
      </group>
      <group name="NoLegs" required="N">
        <field name="LegSymbol" required="N" />
        <field name="LegSymbolSfx" required="N" />
        <field name="LegSecurityID" required="N" />
        <field name="LegSecurityIDSource" required="N" />
        <group name="NoLegSecurityAltID" required="N">
          <field name="LegSecurityAltID" required="N" />
          <field name="LegSecurityAltIDSource" required="N" />
        </group>
        <field name="LegProduct" required="N" />
        <field name="LegCFICode" required="N" />
        <field name="LegSecurityType" required="N" />
        <field name="LegSecuritySubType" required="N" />
        <field name="LegMaturityMonthYear" required="N" />
        <field name="LegMaturityDate" required="N" />
        <field name="LegCouponPaymentDate" required="N" />
        <field name="LegIssueDate" required="N" />
        <field name="LegRepoCollateralSecurityType" required="N" />
        <field name="LegRepurchaseTerm" required="N" />
        <field name="LegRepurchaseRate" required="N" />
        <field name="LegFactor" required="N" />
        <field name="LegCreditRating" required="N" />
        <field name="LegInstrRegistry" required="N" />
        <field name="LegCountryOfIssue" required="N" />
        <field name="LegStateOrProvinceOfIssue" required="N" />
        <field name="LegLocaleOfIssue" required="N" />
        <field name="LegRedemptionDate" required="N" />
        <field name="LegStrikePrice" required="N" />
        <field name="LegStrikeCurrency" required="N" />
        <field name="LegOptAttribute" required="N" />
        <field name="LegContractMultiplier" required="N" />
        <field name="LegCouponRate" required="N" />
        <field name="LegSecurityExchange" required="N" />
        <field name="LegIssuer" required="N" />
        <field name="EncodedLegIssuerLen" required="N" />
        <field name="EncodedLegIssuer" required="N" />
        <field name="LegSecurityDesc" required="N" />
        <field name="EncodedLegSecurityDescLen" required="N" />
        <field name="EncodedLegSecurityDesc" required="N" />
        <field name="LegRatioQty" required="N" />
        <field name="LegSide" required="N" />
        <field name="LegCurrency" required="N" />
        <field name="LegPool" required="N" />
        <field name="LegDatedDate" required="N" />
        <field name="LegContractSettlMonth" required="N" />
        <field name="LegInterestAccrualDate" required="N" />
      </group>
    </message>
    <message msgtype="f" name="SecurityStatus" msgcat="app">
      <field name="Symbol" required="Y" />
      <field name="SecurityStatusReqID" required="N" />
      <field name="UnsolicitedIndicator" required="N" />
      <field name="SecurityTradingStatus" required="N" />
      <field name="HaltReasonChar" required="N" />
      <field name="LastPx" required="N" />
      <field name="TransactTime" required="N" />
      <field name="TradingSessionID" required="N" />
      <field name="BuyVolume" required="N" />
      <field name="SellVolume" required="N" />
      <field name="ReferencePrice" required="N" />
      <field name="ImbalanceVolume" required="N" />
      <field name="PairedVolume" required="N" />
      <field name="MarketOrderImbalanceSide" required="N" />
      <field name="MarketOrderImbalanceVolume" required="N" />
      <field name="NearPrice" required="N" />
      <field name="FarPrice" required="N" />
      <field name="PriceVariation" required="N" />
      <field name="SymbolState" required="N" />
      <field name="Currency" required="N" />
      <field name="FinancialStatus" required="N" />
      <field name="CorporateAction" required="N" />
      <field name="InViewOfCommon" required="N" />
      <field name="DueToRelated" required="N" />
      <field name="HighPx" required="N" />
      <field name="LowPx" required="N" />
      <field name="Adjustment" required="N" />
      <component name="SecurityDetails" required="N" />
      <component name="FreeText" required="N" />
      <field name="TradingSessionSubID" required="N" />
    </message>
    <message msgtype="c" name="SecurityDefinitionRequest" msgcat="app">
      <field name="SecurityReqID" required="Y" />
      <field name="SecurityRequestType" required="Y" />
      <field name="Symbol" required="N" />
      <field name="Currency" required="N" />
      <field name="TradingSessionID" required="N" />
      <component name="SecurityDetails" required="N" />
      <component name="FreeText" required="N" />
      <field name="SubscriptionRequestType" required="N" />
      <field name="TradingSessionSubID" required="N" />
      <field name="ExpirationCycle" required="N" />
      <component name="Attributes" required="N" />
      <group name="NoUnderlyings" required="N">
        <field name="UnderlyingSymbol" required="N" />
        <field name="UnderlyingSymbolSfx" required="N" />
        <field name="UnderlyingSecurityID" required="N" />
        <field name="UnderlyingSecurityIDSource" required="N" />
        <group name="NoUnderlyingSecurityAltID" required="N">
          <field name="UnderlyingSecurityAltID" required="N" />
          <field name="UnderlyingSecurityAltIDSource" required="N" />
        </group>
        <field name="UnderlyingProduct" required="N" />
        <field name="UnderlyingCFICode" required="N" />
        <field name="UnderlyingSecurityType" required="N" />
        <field name="UnderlyingSecuritySubType" required="N" />
        <field name="UnderlyingMaturityMonthYear" required="N" />
        <field name="UnderlyingMaturityDate" required="N" />
        <field name="UnderlyingPutOrCall" required="N" />
        <field name="UnderlyingCouponPaymentDate" required="N" />
        <field name="UnderlyingIssueDate" required="N" />
        <field name="UnderlyingRepoCollateralSecurityType" required="N" />
        <field name="UnderlyingRepurchaseTerm" required="N" />
        <field name="UnderlyingRepurchaseRate" required="N" />
        <field name="UnderlyingFactor" required="N" />
        <field name="UnderlyingCreditRating" required="N" />
        <field name="UnderlyingInstrRegistry" required="N" />
        <field name="UnderlyingCountryOfIssue" required="N" />
        <field name="UnderlyingStateOrProvinceOfIssue" required="N" />
        <field name="UnderlyingLocaleOfIssue" required="N" />
        <field name="UnderlyingRedemptionDate" required="N" />
        <field name="UnderlyingStrikePrice" required="N" />
        <field name="UnderlyingStrikeCurrency" required="N" />
        <field name="UnderlyingOptAttribute" required="N" />
        <field name="UnderlyingContractMultiplier" required="N" />
        <field name="UnderlyingCouponRate" required="N" />
        <field name="UnderlyingSecurityExchange" required="N" />
        <field name="UnderlyingIssuer" required="N" />
        <field name="EncodedUnderlyingIssuerLen" required="N" />
        <field name="EncodedUnderlyingIssuer" required="N" />
        <field name="UnderlyingSecurityDesc" required="N" />
        <field name="EncodedUnderlyingSecurityDescLen" required="N" />
        <field name="EncodedUnderlyingSecurityDesc" required="N" />
        <field name="UnderlyingCPProgram" required="N" />
        <field name="UnderlyingCPRegType" required="N" />
        <field name="UnderlyingCurrency" required="N" />
        <field name="UnderlyingQty" required="N" />
        <field name="UnderlyingPx" required="N" />
        <field name="UnderlyingDirtyPrice" required="N" />
        <field name="UnderlyingEndPrice" required="N" />
        <field name="UnderlyingStartValue" required="N" />
        <field name="UnderlyingCurrentValue" required="N" />
        <field name="UnderlyingEndValue" required="N" />
        <group name="NoUnderlyingStips" required="N">
          <field name="UnderlyingStipType" required="N" />
          <field name="UnderlyingStipValue" required="N" />
        </group>
      </group>
      <group name="NoLegs" required="N">
        <field name="LegSymbol" required="N" />
        <field name="LegSymbolSfx" required="N" />
        <field name="LegSecurityID" required="N" />
        <field name="LegSecurityIDSource" required="N" />
        <group name="NoLegSecurityAltID" required="N">
          <field name="LegSecurityAltID" required="N" />
          <field name="LegSecurityAltIDSource" required="N" />
        </group>
        <field name="LegProduct" required="N" />
        <field name="LegCFICode" required="N" />
        <field name="LegSecurityType" required="N" />
        <field name="LegSecuritySubType" required="N" />
        <field name="LegMaturityMonthYear" required="N" />
        <field name="LegMaturityDate" required="N" />
        <field name="LegCouponPaymentDate" required="N" />
        <field name="LegIssueDate" required="N" />
        <field name="LegRepoCollateralSecurityType" required="N" />
        <field name="LegRepurchaseTerm" required="N" />
        <field name="LegRepurchaseRate" required="N" />
        <field name="LegFactor" required="N" />
        <field name="LegCreditRating" required="N" />
        <field name="LegInstrRegistry" required="N" />
        <field name="LegCountryOfIssue" required="N" />
        <field name="LegStateOrProvinceOfIssue" required="N" />
        <field name="LegLocaleOfIssue" required="N" />
        <field name="LegRedemptionDate" required="N" />
        <field name="LegStrikePrice" required="N" />
        <field name="LegStrikeCurrency" required="N" />
        <field name="LegOptAttribute" required="N" />
        <field name="LegContractMultiplier" required="N" />
        <field name="LegCouponRate" required="N" />
        <field name="LegSecurityExchange" required="N" />
        <field name="LegIssuer" required="N" />
        <field name="EncodedLegIssuerLen" required="N" />
        <field name="EncodedLegIssuer" required="N" />
        <field name="LegSecurityDesc" required="N" />
        <field name="EncodedLegSecurityDescLen" required="N" />
        <field name="EncodedLegSecurityDesc" required="N" />
        <field name="LegRatioQty" required="N" />
        <field name="LegSide" required="N" />
        <field name="LegCurrency" required="N" />
        <field name="LegPool" required="N" />
        <field name="LegDatedDate" required="N" />
        <field name="LegContractSettlMonth" required="N" />
        <field name="LegInterestAccrualDate" required="N" />
      </group>
    </message>
    <message msgtype="d" name="SecurityDefinition" msgcat="app">
      <field name="SecurityReqID" required="Y" />
      <field name="SecurityResponseID" required="Y" />
      <field name="Symbol" required="N" />
      <field name="Currency" required="N" />
      <field name="TradingSessionID" required="N" />
      <field name="RoundLot" required="N" />
      <field name="MinTradeVol" required="N" />
      <component name="SecurityDetails" required="N" />
      <component name="FreeText" required="N" />
      <field name="SecurityResponseType" required="Y" />
      <field name="TotNoRelatedSym" required="N" />
      <field name="TradingSessionSubID" required="N" />
      <field name="ExpirationCycle" required="N" />
      <group name="NoUnderlyings" required="N">
        <field name="UnderlyingSymbol" required="N" />
        <field name="UnderlyingSymbolSfx" required="N" />
        <field name="UnderlyingSecurityID" required="N" />
        <field name="UnderlyingSecurityIDSource" required="N" />
        <group name="NoUnderlyingSecurityAltID" required="N">
          <field name="UnderlyingSecurityAltID" required="N" />
          <field name="UnderlyingSecurityAltIDSource" required="N" />
        </group>
        <field name="UnderlyingProduct" required="N" />
        <field name="UnderlyingCFICode" required="N" />
        <field name="UnderlyingSecurityType" required="N" />
        <field name="UnderlyingSecuritySubType" required="N" />
        <field name="UnderlyingMaturityMonthYear" required="N" />
        <field name="UnderlyingMaturityDate" required="N" />
        <field name="UnderlyingPutOrCall" required="N" />
        <field name="UnderlyingCouponPaymentDate" required="N" />
        <field name="UnderlyingIssueDate" required="N" />
        <field name="UnderlyingRepoCollateralSecurityType" required="N" />
        <field name="UnderlyingRepurchaseTerm" required="N" />
        <field name="UnderlyingRepurchaseRate" required="N" />
        <field name="UnderlyingFactor" required="N" />
        <field name="UnderlyingCreditRating" required="N" />
        <field name="UnderlyingInstrRegistry" required="N" />
        <field name="UnderlyingCountryOfIssue" required="N" />
        <field name="UnderlyingStateOrProvinceOfIssue" required="N" />
        <field name="UnderlyingLocaleOfIssue" required="N" />
        <field name="UnderlyingRedemptionDate" required="N" />
        <field name="UnderlyingStrikePrice" required="N" />
        <field name="UnderlyingStrikeCurrency" required="N" />
        <field name="UnderlyingOptAttribute" required="N" />
        <field name="UnderlyingContractMultiplier" required="N" />
        <field name="UnderlyingCouponRate" required="N" />
        <field name="UnderlyingSecurityExchange" required="N" />
        <field name="UnderlyingIssuer" required="N" />
        <field name="EncodedUnderlyingIssuerLen" required="N" />
        <field name="EncodedUnderlyingIssuer" required="N" />
        <field name="UnderlyingSecurityDesc" required="N" />
        <field name="EncodedUnderlyingSecurityDescLen" required="N" />
        <field name="EncodedUnderlyingSecurityDesc" required="N" />
        <field name="UnderlyingCPProgram" required="N" />
        <field name="UnderlyingCPRegType" required="N" />
        <field name="UnderlyingCurrency" required="N" />
        <field name="UnderlyingQty" required="N" />
        <field name="UnderlyingPx" required="N" />
        <field name="UnderlyingDirtyPrice" required="N" />
        <field name="UnderlyingEndPrice" required="N" />
        <field name="UnderlyingStartValue" required="N" />
        <field name="UnderlyingCurrentValue" required="N" />
        <field name="UnderlyingEndValue" required="N" />
        <group name="NoUnderlyingStips" required="N">
          <field name="UnderlyingStipType" required="N" />
          <field name="UnderlyingStipValue" required="N" />
        </group>
      </group>
    </message>
    <message msgtype="V" name="MarketDataRequest" msgcat="app">
      <field name="MDReqID" required="Y" />
      <field name="SubscriptionRequestType" required="Y" />
      <field name="MarketDepth" required="Y" />
      <field name="MDUpdateType" required="N" />
      <field name="AggregatedBook" required="N" />
      <group name="NoMDEntryTypes" required="Y">
        <field name="MDEntryType" required="Y" />
      </group>
      <group name="NoRelatedSym" required="Y">
        <field name="Symbol" required="Y" />
        <component name="SecurityDetails" required="N" />
        <group name="NoUnderlyings" required="N">
          <field name="UnderlyingSymbol" required="N" />
          <field name="UnderlyingSymbolSfx" required="N" />
          <field name="UnderlyingSecurityID" required="N" />
          <field name="UnderlyingSecurityIDSource" required="N" />
          <group name="NoUnderlyingSecurityAltID" required="N">
            <field name="UnderlyingSecurityAltID" required="N" />
            <field name="UnderlyingSecurityAltIDSource" required="N" />
          </group>
          <field name="UnderlyingProduct" required="N" />
          <field name="UnderlyingCFICode" required="N" />
          <field name="UnderlyingSecurityType" required="N" />
          <field name="UnderlyingSecuritySubType" required="N" />
          <field name="UnderlyingMaturityMonthYear" required="N" />
          <field name="UnderlyingMaturityDate" required="N" />
          <field name="UnderlyingPutOrCall" required="N" />
          <field name="UnderlyingCouponPaymentDate" required="N" />
          <field name="UnderlyingIssueDate" required="N" />
          <field name="UnderlyingRepoCollateralSecurityType" required="N" />
          <field name="UnderlyingRepurchaseTerm" required="N" />
          <field name="UnderlyingRepurchaseRate" required="N" />
          <field name="UnderlyingFactor" required="N" />
          <field name="UnderlyingCreditRating" required="N" />
          <field name="UnderlyingInstrRegistry" required="N" />
          <field name="UnderlyingCountryOfIssue" required="N" />
          <field name="UnderlyingStateOrProvinceOfIssue" required="N" />
          <field name="UnderlyingLocaleOfIssue" required="N" />
          <field name="UnderlyingRedemptionDate" required="N" />
          <field name="UnderlyingStrikePrice" required="N" />
          <field name="UnderlyingStrikeCurrency" required="N" />
          <field name="UnderlyingOptAttribute" required="N" />
          <field name="UnderlyingContractMultiplier" required="N" />
          <field name="UnderlyingCouponRate" required="N" />
          <field name="UnderlyingSecurityExchange" required="N" />
          <field name="UnderlyingIssuer" required="N" />
          <field name="EncodedUnderlyingIssuerLen" required="N" />
          <field name="EncodedUnderlyingIssuer" required="N" />
          <field name="UnderlyingSecurityDesc" required="N" />
          <field name="EncodedUnderlyingSecurityDescLen" required="N" />
          <field name="EncodedUnderlyingSecurityDesc" required="N" />
          <field name="UnderlyingCPProgram" required="N" />
          <field name="UnderlyingCPRegType" required="N" />
          <field name="UnderlyingCurrency" required="N" />
          <field name="UnderlyingQty" required="N" />
          <field name="UnderlyingPx" required="N" />
          <field name="UnderlyingDirtyPrice" required="N" />
          <field name="UnderlyingEndPrice" required="N" />
          <field name="UnderlyingStartValue" required="N" />
          <field name="UnderlyingCurrentValue" required="N" />
          <field name="UnderlyingEndValue" required="N" />
          <group name="NoUnderlyingStips" required="N">
            <field name="UnderlyingStipType" required="N" />
            <field name="UnderlyingStipValue" required="N" />
          </group>
        </group>
        <group name="NoLegs" required="N">
          <field name="LegSymbol" required="N" />
          <field name="LegSymbolSfx" required="N" />
          <field name="LegSecurityID" required="N" />
          <field name="LegSecurityIDSource" required="N" />
          <group name="NoLegSecurityAltID" required="N">
            <field name="LegSecurityAltID" required="N" />
            <field name="LegSecurityAltIDSource" required="N" />
          </group>
          <field name="LegProduct" required="N" />
          <field name="LegCFICode" required="N" />
          <field name="LegSecurityType" required="N" />
          <field name="LegSecuritySubType" required="N" />
          <field name="LegMaturityMonthYear" required="N" />
          <field name="LegMaturityDate" required="N" />
          <field name="LegCouponPaymentDate" required="N" />
          <field name="LegIssueDate" required="N" />
          <field name="LegRepoCollateralSecurityType" required="N" />
          <field name="LegRepurchaseTerm" required="N" />
          <field name="LegRepurchaseRate" required="N" />
          <field name="LegFactor" required="N" />
          <field name="LegCreditRating" required="N" />
          <field name="LegInstrRegistry" required="N" />
          <field name="LegCountryOfIssue" required="N" />
          <field name="LegStateOrProvinceOfIssue" required="N" />
          <field name="LegLocaleOfIssue" required="N" />
          <field name="LegRedemptionDate" required="N" />
          <field name="LegStrikePrice" required="N" />
          <field name="LegStrikeCurrency" required="N" />
          <field name="LegOptAttribute" required="N" />
          <field name="LegContractMultiplier" required="N" />
          <field name="LegCouponRate" required="N" />
          <field name="LegSecurityExchange" required="N" />
          <field name="LegIssuer" required="N" />
          <field name="EncodedLegIssuerLen" required="N" />
          <field name="EncodedLegIssuer" required="N" />
          <field name="LegSecurityDesc" required="N" />
          <field name="EncodedLegSecurityDescLen" required="N" />
          <field name="EncodedLegSecurityDesc" required="N" />
          <field name="LegRatioQty" required="N" />
          <field name="LegSide" required="N" />
          <field name="LegCurrency" required="N" />
          <field name="LegPool" required="N" />
          <field name="LegDatedDate" required="N" />
          <field name="LegContractSettlMonth" required="N" />
          <field name="LegInterestAccrualDate" required="N" />
        </group>
      </group>
      <field name="OpenCloseSettlFlag" required="N" />
      <field name="Scope" required="N" />
      <field name="MDImplicitDelete" required="N" />
      <field name="ApplQueueMax" required="N" />
      <field name="ApplQueueAction" required="N" />
      <group name="NoTradingSessions" required="N">
        <field name="TradingSessionID" required="N" />
        <field name="TradingSessionSubID" required="N" />
      </group>
    </message>
    <message msgtype="W" name="MarketDataSnapshotFullRefresh" msgcat="app">
      <field name="Symbol" required="Y" />
      <field name="MDReqID" required="N" />
      <field name="FinancialStatus" required="N" />
      <field name="CorporateAction" required="N" />
      <component name="SecurityDetails" required="N" />
      <group name="NoMDEntries" required="Y">
        <field name="MDEntryType" required="Y" />
        <component name="EntryDetails" required="N" />
        <component name="FreeText" required="N" />
      </group>
      <field name="NetChgPrevDay" required="N" />
    </message>
    <message msgtype="X" name="MarketDataIncrementalRefresh" msgcat="app">
      <field name="MDReqID" required="N" />
      <group name="NoMDEntries" required="Y">
        <field name="MDUpdateAction" required="Y" />
        <field name="DeleteReason" required="N" />
        <field name="MDEntryType" required="N" />
        <field name="MDEntryID" required="N" />
        <field name="MDEntryRefID" required="N" />
        <field name="Symbol" required="N" />
        <component name="SecurityDetails" required="N" />
        <field name="FinancialStatus" required="N" />
        <field name="CorporateAction" required="N" />
        <component name="EntryDetails" required="N" />
        <field name="NetChgPrevDay" required="N" />
        <component name="FreeText" required="N" />
      </group>
    </message>
    <message msgtype="Y" name="MarketDataRequestReject" msgcat="app">
      <field name="MDReqID" required="Y" />
      <field name="MDReqRejReason" required="N" />
      <component name="FreeText" required="N" />
    </message>
    <message msgtype="6" name="IOI" msgcat="app"> </message>
    <message msgtype="7" name="Advertisement" msgcat="app"> </message>
    <message msgtype="B" name="News" msgcat="app"> </message>
    <message msgtype="C" name="Email" msgcat="app"> </message>
    <message msgtype="E" name="NewOrderList" msgcat="app"> </message>
    <message msgtype="J" name="AllocationInstruction" msgcat="app"> </message>
    <message msgtype="K" name="ListCancelRequest" msgcat="app"> </message>
    <message msgtype="L" name="ListExecute" msgcat="app"> </message>
    <message msgtype="M" name="ListStatusRequest" msgcat="app"> </message>
    <message msgtype="N" name="ListStatus" msgcat="app"> </message>
    <message msgtype="P" name="AllocationInstructionAck" msgcat="app"> </message>
    <message msgtype="Q" name="DontKnowTrade" msgcat="app"> </message>
    <message msgtype="R" name="QuoteRequest" msgcat="app"> </message>
    <message msgtype="S" name="Quote" msgcat="app"> </message>
    <message msgtype="T" name="SettlementInstructions" msgcat="app"> </message>
    <message msgtype="Z" name="QuoteCancel" msgcat="app"> </message>
    <message msgtype="a" name="QuoteStatusRequest" msgcat="app"> </message>
    <message msgtype="b" name="MassQuoteAcknowledgement" msgcat="app"> </message>
    <message msgtype="i" name="MassQuote" msgcat="app"> </message>
    <message msgtype="k" name="BidRequest" msgcat="app"> </message>
    <message msgtype="l" name="BidResponse" msgcat="app"> </message>
    <message msgtype="m" name="ListStrikePrice" msgcat="app"> </message>
    <message msgtype="n" name="XMLnonFIX" msgcat="app"> </message>
    <message msgtype="o" name="RegistrationInstructions" msgcat="app"> </message>
    <message msgtype="p" name="RegistrationInstructionsResponse" msgcat="app"> </message>
    <message msgtype="q" name="OrderMassCancelRequest" msgcat="app"> </message>
    <message msgtype="r" name="OrderMassCancelReport" msgcat="app"> </message>
    <message msgtype="s" name="NewOrderCross" msgcat="app"> </message>
    <message msgtype="t" name="CrossOrderCancelReplaceRequest" msgcat="app"> </message>
    <message msgtype="u" name="CrossOrderCancelRequest" msgcat="app"> </message>
    <message msgtype="v" name="SecurityTypeRequest" msgcat="app"> </message>
    <message msgtype="w" name="SecurityTypes" msgcat="app"> </message>
    <message msgtype="x" name="SecurityListRequest" msgcat="app"> </message>
    <message msgtype="y" name="SecurityList" msgcat="app"> </message>
    <message msgtype="z" name="DerivativeSecurityListRequest" msgcat="app"> </message>
    <message msgtype="AA" name="DerivativeSecurityList" msgcat="app"> </message>
    <message msgtype="AB" name="NewOrderMultileg" msgcat="app"> </message>
    <message msgtype="AC" name="MultilegOrderCancelReplace" msgcat="app"> </message>
    <message msgtype="AD" name="TradeCaptureReportRequest" msgcat="app"> </message>
    <message msgtype="AE" name="TradeCaptureReport" msgcat="app"> </message>
    <message msgtype="AF" name="OrderMassStatusRequest" msgcat="app"> </message>
    <message msgtype="AG" name="QuoteRequestReject" msgcat="app"> </message>
    <message msgtype="AH" name="RFQRequest" msgcat="app"> </message>
    <message msgtype="AI" name="QuoteStatusReport" msgcat="app"> </message>
    <message msgtype="AJ" name="QuoteResponse" msgcat="app"> </message>
    <message msgtype="AK" name="Confirmation" msgcat="app"> </message>
    <message msgtype="AL" name="PositionMaintenanceRequest" msgcat="app"> </message>
    <message msgtype="AM" name="PositionMaintenanceReport" msgcat="app"> </message>
    <message msgtype="AN" name="RequestForPositions" msgcat="app"> </message>
    <message msgtype="AO" name="RequestForPositionsAck" msgcat="app"> </message>
    <message msgtype="AP" name="PositionReport" msgcat="app"> </message>
    <message msgtype="AQ" name="TradeCaptureReportRequestAck" msgcat="app"> </message>
    <message msgtype="AR" name="TradeCaptureReportAck" msgcat="app"> </message>
    <message msgtype="AS" name="AllocationReport" msgcat="app"> </message>
    <message msgtype="AT" name="AllocationReportAck" msgcat="app"> </message>
    <message msgtype="AU" name="ConfirmationAck" msgcat="app"> </message>
    <message msgtype="AV" name="SettlementInstructionRequest" msgcat="app"> </message>
    <message msgtype="AW" name="AssignmentReport" msgcat="app"> </message>
    <message msgtype="AX" name="CollateralRequest" msgcat="app"> </message>
    <message msgtype="AY" name="CollateralAssignment" msgcat="app"> </message>
    <message msgtype="AZ" name="CollateralResponse" msgcat="app"> </message>
    <message msgtype="BA" name="CollateralReport" msgcat="app"> </message>
    <message msgtype="BB" name="CollateralInquiry" msgcat="app"> </message>
    <message msgtype="BC" name="NetworkCounterpartySystemStatusRequest" msgcat="app"> </message>
    <message msgtype="BD" name="NetworkCounterpartySystemStatusResponse" msgcat="app"> </message>
    <message msgtype="BE" name="UserRequest" msgcat="app"> </message>
    <message msgtype="BF" name="UserResponse" msgcat="app"> </message>
    <message msgtype="BG" name="CollateralInquiryAck" msgcat="app"> </message>
    <message msgtype="BH" name="ConfirmationRequest" msgcat="app"> </message>
  </messages>
  <components>
    <component name="FreeText">
      <field name="Text" required="N" />
      <field name="EncodedTextLen" required="N" />
      <field name="EncodedText" required="N" />
    </component>
    <component name="OrderTerms">
      <field name="Price" required="N" />
      <field name="StopPx" required="N" />
      <field name="TimeInForce" required="N" />
      <field name="ExpireDate" required="N" />
      <field name="ExpireTime" required="N" />
      <field name="ExecInst" required="N" />
      <field name="HandlInst" required="N" />
      <field name="MinQty" required="N" />
      <field name="MaxFloor" required="N" />
      <field name="PegOffsetValue" required="N" />
      <component name="TmxTerms" required="N" />
      <component name="Ownership" required="N" />
      <component name="SecurityDetails" required="N" />
      <component name="OtherQuantities" required="N" />
      <component name="FreeText" required="N" />
      <field name="Commission" required="N" />
      <field name="CommType" required="N" />
      <field name="Currency" required="N" />
      <field name="SettlType" required="N" />
      <field name="SettlDate" required="N" />
      <field name="PositionEffect" required="N" />
      <field name="ExDestination" required="N" />
      <field name="LocateReqd" required="N" />
      <field name="SettlCurrency" required="N" />
      <field name="ForexReq" required="N" />
      <field name="PrevClosePx" required="N" />
      <field name="EffectiveTime" required="N" />
      <field name="OrderQty2" required="N" />
      <field name="SettlDate2" required="N" />
      <field name="CoveredOrUncovered" required="N" />
      <field name="MaxShow" required="N" />
      <field name="ComplianceID" required="N" />
      <field name="SolicitedFlag" required="N" />
      <field name="DiscretionInst" required="N" />
      <field name="DiscretionOffsetValue" required="N" />
      <field name="GTBookingInst" required="N" />
      <field name="AllocID" required="N" />
      <field name="TradeDate" required="N" />
      <field name="Spread" required="N" />
      <field name="BenchmarkCurveCurrency" required="N" />
      <field name="BenchmarkCurveName" required="N" />
      <field name="BenchmarkCurvePoint" required="N" />
      <field name="TradeOriginationDate" required="N" />
      <field name="YieldType" required="N" />
      <field name="Yield" required="N" />
      <field name="PriceType" required="N" />
      <field name="CommCurrency" required="N" />
      <field name="CancellationRights" required="N" />
      <field name="MoneyLaunderingStatus" required="N" />
      <field name="Designation" required="N" />
      <field name="FundRenewWaiv" required="N" />
      <field name="RegistID" required="N" />
      <field name="OrderCapacity" required="N" />
      <field name="OrderRestrictions" required="N" />
      <field name="CashMargin" required="N" />
      <field name="CustOrderCapacity" required="N" />
      <field name="DayBookingInst" required="N" />
      <field name="BookingUnit" required="N" />
      <field name="PreallocMethod" required="N" />
      <field name="ClearingFeeIndicator" required="N" />
      <field name="Price2" required="N" />
      <field name="BenchmarkPrice" required="N" />
      <field name="BenchmarkPriceType" required="N" />
      <field name="YieldRedemptionDate" required="N" />
      <field name="YieldRedemptionPrice" required="N" />
      <field name="YieldRedemptionPriceType" required="N" />
      <field name="BenchmarkSecurityID" required="N" />
      <field name="YieldCalcDate" required="N" />
      <field name="BenchmarkSecurityIDSource" required="N" />
      <field name="BookingType" required="N" />
      <field name="PegMoveType" required="N" />
      <field name="PegOffsetType" required="N" />
      <field name="PegLimitType" required="N" />
      <field name="PegRoundDirection" required="N" />
      <field name="PegScope" required="N" />
      <field name="DiscretionMoveType" required="N" />
      <field name="DiscretionOffsetType" required="N" />
      <field name="DiscretionLimitType" required="N" />
      <field name="DiscretionRoundDirection" required="N" />
      <field name="DiscretionScope" required="N" />
      <field name="TargetStrategy" required="N" />
      <field name="TargetStrategyParameters" required="N" />
      <field name="ParticipationRate" required="N" />
      <field name="QtyType" required="N" />
      <component name="Financing" required="N" />
      <group name="NoStipulations" required="N">
        <field name="StipulationType" required="N" />
        <field name="StipulationValue" required="N" />
      </group>
      <group name="NoUnderlyings" required="N">
        <field name="UnderlyingSymbol" required="N" />
        <field name="UnderlyingSymbolSfx" required="N" />
        <field name="UnderlyingSecurityID" required="N" />
        <field name="UnderlyingSecurityIDSource" required="N" />
        <group name="NoUnderlyingSecurityAltID" required="N">
          <field name="UnderlyingSecurityAltID" required="N" />
          <field name="UnderlyingSecurityAltIDSource" required="N" />
        </group>
        <field name="UnderlyingProduct" required="N" />
        <field name="UnderlyingCFICode" required="N" />
        <field name="UnderlyingSecurityType" required="N" />
        <field name="UnderlyingSecuritySubType" required="N" />
        <field name="UnderlyingMaturityMonthYear" required="N" />
        <field name="UnderlyingMaturityDate" required="N" />
        <field name="UnderlyingPutOrCall" required="N" />
        <field name="UnderlyingCouponPaymentDate" required="N" />
        <field name="UnderlyingIssueDate" required="N" />
        <field name="UnderlyingRepoCollateralSecurityType" required="N" />
        <field name="UnderlyingRepurchaseTerm" required="N" />
        <field name="UnderlyingRepurchaseRate" required="N" />
        <field name="UnderlyingFactor" required="N" />
        <field name="UnderlyingCreditRating" required="N" />
        <field name="UnderlyingInstrRegistry" required="N" />
        <field name="UnderlyingCountryOfIssue" required="N" />
        <field name="UnderlyingStateOrProvinceOfIssue" required="N" />
        <field name="UnderlyingLocaleOfIssue" required="N" />
        <field name="UnderlyingRedemptionDate" required="N" />
        <field name="UnderlyingStrikePrice" required="N" />
        <field name="UnderlyingStrikeCurrency" required="N" />
        <field name="UnderlyingOptAttribute" required="N" />
        <field name="UnderlyingContractMultiplier" required="N" />
        <field name="UnderlyingCouponRate" required="N" />
        <field name="UnderlyingSecurityExchange" required="N" />
        <field name="UnderlyingIssuer" required="N" />
        <field name="EncodedUnderlyingIssuerLen" required="N" />
        <field name="EncodedUnderlyingIssuer" required="N" />
        <field name="UnderlyingSecurityDesc" required="N" />
        <field name="EncodedUnderlyingSecurityDescLen" required="N" />
        <field name="EncodedUnderlyingSecurityDesc" required="N" />
        <field name="UnderlyingCPProgram" required="N" />
        <field name="UnderlyingCPRegType" required="N" />
        <field name="UnderlyingCurrency" required="N" />
        <field name="UnderlyingQty" required="N" />
        <field name="UnderlyingPx" required="N" />
        <field name="UnderlyingDirtyPrice" required="N" />
        <field name="UnderlyingEndPrice" required="N" />
        <field name="UnderlyingStartValue" required="N" />
        <field name="UnderlyingCurrentValue" required="N" />
        <field name="UnderlyingEndValue" required="N" />
        <group name="NoUnderlyingStips" required="N">
          <field name="UnderlyingStipType" required="N" />
          <field name="UnderlyingStipValue" required="N" />
        </group>
      </group>
    </component>
    <component name="TmxTerms">
      <field name="OrderOrigination" required="N" />
      <field name="RoutingArrangementIndicator" required="N" />
      <field name="TmxAccountType" required="N" />
      <field name="TraderID" required="N" />
      <field name="BasketTrade" required="N" />
      <field name="ProgramTrade" required="N" />
      <field name="Jitney" required="N" />
      <field name="Anonymous" required="N" />
      <field name="RegulationID" required="N" />
      <field name="BuyAccountType" required="N" />
      <field name="SellAccountType" required="N" />
      <field name="BuyAccountID" required="N" />
      <field name="SellAccountID" required="N" />
      <field name="BuyRegulationID" required="N" />
      <field name="SellRegulationID" required="N" />
      <field name="CrossType" required="N" />
      <field name="NonResident" required="N" />
      <field name="Bypass" required="N" />
      <field name="IssuerBid" required="N" />
      <field name="MinInteractionSize" required="N" />
      <field name="SelfTradePrevention" required="N" />
      <field name="SelfTradeKey" required="N" />
      <field name="PegType" required="N" />
      <field name="Undisplayed" required="N" />
      <field name="ShortMarkingExempt" required="N" />
      <field name="SeekDarkLiquidity" required="N" />
      <field name="LongLife" required="N" />
      <field name="BrokerComment" required="N" />
      <field name="ConditionalOrder" required="N" />
      <field name="CustomerAccount" required="N" />
      <field name="AlgorithmID" required="N" />
      <field name="CustomerLEI" required="N" />
      <field name="BrokerLEI" required="N" />
      <field name="ClosingOffset" required="N" />
      <field name="InvitationID" required="N" />
    </component>
    <component name="Ownership">
      <field name="Account" required="N" />
      <field name="SecondaryClOrdID" required="N" />
      <field name="AccountType" required="N" />
      <field name="ClOrdLinkID" required="N" />
      <field name="AcctIDSource" required="N" />
      <group name="NoPartyIDs" required="N">
        <field name="PartyID" required="N" />
        <field name="PartyIDSource" required="N" />
        <field name="PartyRole" required="N" />
        <group name="NoPartySubIDs" required="N">
          <field name="PartySubID" required="N" />
          <field name="PartySubIDType" required="N" />
        </group>
      </group>
    </component>
    <component name="SecurityDetails">
      <field name="SymbolSfx" required="N" />
      <field name="SecurityID" required="N" />
      <field name="SecurityIDSource" required="N" />
      <group name="NoSecurityAltID" required="N">
        <field name="SecurityAltID" required="N" />
        <field name="SecurityAltIDSource" required="N" />
      </group>
      <field name="Product" required="N" />
      <field name="CFICode" required="N" />
      <field name="SecurityType" required="N" />
      <field name="SecuritySubType" required="N" />
      <field name="MaturityMonthYear" required="N" />
      <field name="MaturityDate" required="N" />
      <field name="PutOrCall" required="N" />
      <field name="CouponPaymentDate" required="N" />
      <field name="IssueDate" required="N" />
      <field name="RepoCollateralSecurityType" required="N" />
      <field name="RepurchaseTerm" required="N" />
      <field name="RepurchaseRate" required="N" />
      <field name="Factor" required="N" />
      <field name="CreditRating" required="N" />
      <field name="InstrRegistry" required="N" />
      <field name="CountryOfIssue" required="N" />
      <field name="StateOrProvinceOfIssue" required="N" />
      <field name="LocaleOfIssue" required="N" />
      <field name="RedemptionDate" required="N" />
      <field name="StrikePrice" required="N" />
      <field name="StrikeCurrency" required="N" />
      <field name="OptAttribute" required="N" />
      <field name="ContractMultiplier" required="N" />
      <field name="CouponRate" required="N" />
      <field name="SecurityExchange" required="N" />
      <field name="Issuer" required="N" />
      <field name="EncodedIssuerLen" required="N" />
      <field name="EncodedIssuer" required="N" />
      <field name="SecurityDesc" required="N" />
      <field name="EncodedSecurityDescLen" required="N" />
      <field name="EncodedSecurityDesc" required="N" />
      <field name="Pool" required="N" />
      <field name="ContractSettlMonth" required="N" />
      <field name="CPProgram" required="N" />
      <field name="CPRegType" required="N" />
      <group name="NoEvents" required="N">
        <field name="EventType" required="N" />
        <field name="EventDate" required="N" />
        <field name="EventPx" required="N" />
        <field name="EventText" required="N" />
      </group>
      <field name="DatedDate" required="N" />
      <field name="InterestAccrualDate" required="N" />
    </component>
    <component name="OtherQuantities">
      <field name="CashOrderQty" required="N" />
      <field name="RoundingDirection" required="N" />
      <field name="RoundingModulus" required="N" />
      <field name="OrderPercent" required="N" />
    </component>
    <component name="Financing">
      <field name="TerminationType" required="N" />
      <field name="MarginRatio" required="N" />
      <field name="AgreementDesc" required="N" />
      <field name="AgreementID" required="N" />
      <field name="AgreementDate" required="N" />
      <field name="StartDate" required="N" />
      <field name="EndDate" required="N" />
      <field name="AgreementCurrency" required="N" />
      <field name="DeliveryType" required="N" />
    </component>
    <component name="Attributes">
      <field name="DeliveryForm" required="N" />
      <field name="PctAtRisk" required="N" />
      <group name="NoInstrAttrib" required="N">
        <field name="InstrAttribType" required="N" />
        <field name="InstrAttribValue" required="N" />
      </group>
    </component>
    <component name="EntryDetails">
      <field name="MDEntryPx" required="N" />
      <field name="Currency" required="N" />
      <field name="MDEntrySize" required="N" />
      <field name="MDEntryDate" required="N" />
      <field name="MDEntryTime" required="N" />
      <field name="TickDirection" required="N" />
      <field name="MDMkt" required="N" />
      <field name="TradingSessionID" required="N" />
      <field name="TradingSessionSubID" required="N" />
      <field name="QuoteCondition" required="N" />
      <field name="TradeCondition" required="N" />
      <field name="MDEntryOriginator" required="N" />
      <field name="LocationID" required="N" />
      <field name="DeskID" required="N" />
      <field name="OpenCloseSettlFlag" required="N" />
      <field name="TimeInForce" required="N" />
      <field name="ExpireDate" required="N" />
      <field name="ExpireTime" required="N" />
      <field name="MinQty" required="N" />
      <field name="ExecInst" required="N" />
      <field name="SellerDays" required="N" />
      <field name="OrderID" required="N" />
      <field name="QuoteEntryID" required="N" />
      <field name="MDEntryBuyer" required="N" />
      <field name="MDEntrySeller" required="N" />
      <field name="NumberOfOrders" required="N" />
      <field name="MDEntryPositionNo" required="N" />
      <field name="Scope" required="N" />
      <field name="PriceDelta" required="N" />
    </component>
  </components>
  <fields>
    <field number="1" name="Account" type="STRING" />
    <field number="6" name="AvgPx" type="PRICE" />
    <field number="7" name="BeginSeqNo" type="SEQNUM" />
    <field number="8" name="BeginString" type="STRING" />
    <field number="9" name="BodyLength" type="LENGTH" />
    <field number="10" name="CheckSum" type="STRING" />
    <field number="11" name="ClOrdID" type="STRING" />
    <field number="12" name="Commission" type="AMT" />
    <field number="13" name="CommType" type="CHAR">
      <value enum="1" description="PER_SHARE" />
      <value enum="2" description="PERCENT" />
      <value enum="3" description="ABSOLUTE" />
      <value enum="4" description="WAIVED_FOR_DISCOUNT" />
      <value enum="5" description="WAIVED_FOR_UNITS" />
      <value enum="6" description="POINTS" />
    </field>
    <field number="14" name="CumQty" type="QTY" />
    <field number="15" name="Currency" type="CURRENCY" />
    <field number="16" name="EndSeqNo" type="SEQNUM" />
    <field number="17" name="ExecID" type="STRING" />
    <field number="18" name="ExecInst" type="MULTIPLEVALUESTRING">
      <value enum="0" description="POST_ON_OFFER" />
      <value enum="9" description="POST_ON_BID" />
      <value enum="6" description="POST_ONLY" />
      <value enum="1" description="NOT_HELD" />
      <value enum="2" description="WORK" />
      <value enum="3" description="GO_ALONG" />
      <value enum="4" description="OVER_THE_DAY" />
      <value enum="5" description="HELD" />
      <value enum="7" description="STRICT_SCALE" />
      <value enum="8" description="TRY_TO_SCALE" />
      <value enum="A" description="NO_CROSS" />
      <value enum="B" description="OK_TO_CROSS" />
      <value enum="C" description="CALL_FIRST" />
      <value enum="D" description="PERCENT_OF_VOLUME" />
      <value enum="E" description="DO_NOT_INCREASE" />
      <value enum="F" description="DO_NOT_REDUCE" />
      <value enum="G" description="ALL_OR_NONE" />
      <value enum="H" description="REINSTATE_ON_FAILURE" />
      <value enum="I" description="INSTITUTIONS_ONLY" />
      <value enum="J" description="REINSTATE_ON_HALT" />
      <value enum="K" description="CANCEL_ON_HALT" />
      <value enum="L" description="LAST_SALE_PEG" />
      <value enum="M" description="MIDPOINT_PEG" />
      <value enum="N" description="NON_NEGOTIABLE" />
      <value enum="O" description="OPENING_PEG" />
      <value enum="P" description="MARKET_PEG" />
      <value enum="Q" description="CANCEL_ON_FAILURE" />
      <value enum="R" description="PRIMARY_PEG" />
      <value enum="S" description="SUSPEND" />
      <value enum="T" description="FIXED_PEG" />
      <value enum="U" description="CUSTOMER_DISPLAY" />
      <value enum="V" description="NETTING" />
      <value enum="W" description="VWAP_PEG" />
      <value enum="X" description="TRADE_ALONG" />
      <value enum="Y" description="TRY_TO_STOP" />
      <value enum="Z" description="CANCEL_IF_NOT_BEST" />
      <value enum="a" description="TRAILING_STOP_PEG" />
      <value enum="b" description="STRICT_LIMIT" />
      <value enum="c" description="IGNORE_PRICE_CHECKS" />
      <value enum="d" description="LIMIT_PEG" />
      <value enum="e" description="WORK_TO_STRATEGY" />
    </field>
    <field number="19" name="ExecRefID" type="STRING" />
    <field number="21" name="HandlInst" type="CHAR">
      <value enum="1" description="DIRECTED_ACTION" />
      <value enum="2" description="AUTOMATED_PUBLIC" />
      <value enum="3" description="MANUAL" />
      <value enum="5" description="PROTECT_CANCEL" />
      <value enum="6" description="PROTECT_REPRICE" />
    </field>
    <field number="22" name="SecurityIDSource" type="STRING">
      <value enum="1" description="CUSIP" />
      <value enum="2" description="SEDOL" />
      <value enum="3" description="QUIK" />
      <value enum="4" description="ISIN" />
      <value enum="5" description="RIC" />
      <value enum="6" description="CURRENCY" />
      <value enum="7" description="COUNTRY" />
      <value enum="8" description="EXCHANGE_SYMBOL" />
      <value enum="9" description="CTA" />
      <value enum="A" />
      <value enum="B" />
      <value enum="C" />
      <value enum="D" />
      <value enum="E" />
      <value enum="F" />
      <value enum="G" />
      <value enum="H" />
      <value enum="I" />
      <value enum="J" />
    </field>
    <field number="23" name="IOIID" type="STRING" />
    <field number="29" name="LastCapacity" type="CHAR">
      <value enum="1" description="AGENT" />
      <value enum="2" description="CROSS_AS_AGENT" />
      <value enum="3" description="CROSS_AS_PRINCIPAL" />
      <value enum="4" description="PRINCIPAL" />
    </field>
    <field number="30" name="LastMkt" type="EXCHANGE" />
    <field number="31" name="LastPx" type="PRICE" />
    <field number="32" name="LastQty" type="QTY" />
    <field number="34" name="MsgSeqNum" type="SEQNUM" />
    <field number="35" name="MsgType" type="STRING">
      <value enum="0" description="Heartbeat" />
      <value enum="1" description="TestRequest" />
      <value enum="2" description="ResendRequest" />
      <value enum="3" description="Reject" />
      <value enum="4" description="SequenceReset" />
      <value enum="5" description="Logout" />
      <value enum="6" description="IOI" />
      <value enum="7" description="Advertisement" />
      <value enum="8" description="ExecutionReport" />
      <value enum="9" description="OrderCancelReject" />
      <value enum="A" description="Logon" />
      <value enum="B" description="News" />
      <value enum="C" description="Email" />
      <value enum="D" description="NewOrderSingle" />
      <value enum="E" description="NewOrderList" />
      <value enum="F" description="OrderCancelRequest" />
      <value enum="G" description="OrderCancelReplaceRequest" />
      <value enum="H" description="OrderStatusRequest" />
      <value enum="J" description="AllocationInstruction" />
      <value enum="K" description="ListCancelRequest" />
      <value enum="L" description="ListExecute" />
      <value enum="M" description="ListStatusRequest" />
      <value enum="N" description="ListStatus" />
      <value enum="P" description="AllocationInstructionAck" />
      <value enum="Q" description="DontKnowTrade" />
      <value enum="R" description="QuoteRequest" />
      <value enum="S" description="Quote" />
      <value enum="T" description="SettlementInstructions" />
      <value enum="V" description="MarketDataRequest" />
      <value enum="W" description="MarketDataSnapshotFullRefresh" />
      <value enum="X" description="MarketDataIncrementalRefresh" />
      <value enum="Y" description="MarketDataRequestReject" />
      <value enum="Z" description="QuoteCancel" />
      <value enum="a" description="QuoteStatusRequest" />
      <value enum="b" description="MassQuoteAcknowledgement" />
      <value enum="c" description="SecurityDefinitionRequest" />
      <value enum="d" description="SecurityDefinition" />
      <value enum="e" description="SecurityStatusRequest" />
      <value enum="f" description="SecurityStatus" />
      <value enum="g" description="TradingSessionStatusRequest" />
      <value enum="h" description="TradingSessionStatus" />
      <value enum="i" description="MassQuote" />
      <value enum="j" description="BusinessMessageReject" />
      <value enum="k" description="BidRequest" />
      <value enum="l" description="BidResponse" />
      <value enum="m" description="ListStrikePrice" />
      <value enum="n" description="XMLnonFIX" />
      <value enum="o" description="RegistrationInstructions" />
      <value enum="p" description="RegistrationInstructionsResponse" />
      <value enum="q" description="OrderMassCancelRequest" />
      <value enum="r" description="OrderMassCancelReport" />
      <value enum="s" description="NewOrderCross" />
      <value enum="t" description="CrossOrderCancelReplaceRequest" />
      <value enum="u" description="CrossOrderCancelRequest" />
      <value enum="v" description="SecurityTypeRequest" />
      <value enum="w" description="SecurityTypes" />
      <value enum="x" description="SecurityListRequest" />
      <value enum="y" description="SecurityList" />
      <value enum="z" description="DerivativeSecurityListRequest" />
      <value enum="AA" description="DerivativeSecurityList" />
      <value enum="AB" description="NewOrderMultileg" />
      <value enum="AC" description="MultilegOrderCancelReplace" />
      <value enum="AD" description="TradeCaptureReportRequest" />
      <value enum="AE" description="TradeCaptureReport" />
      <value enum="AF" description="OrderMassStatusRequest" />
      <value enum="AG" description="QuoteRequestReject" />
      <value enum="AH" description="RFQRequest" />
      <value enum="AI" description="QuoteStatusReport" />
      <value enum="AJ" description="QuoteResponse" />
      <value enum="AK" description="Confirmation" />
      <value enum="AL" description="PositionMaintenanceRequest" />
      <value enum="AM" description="PositionMaintenanceReport" />
      <value enum="AN" description="RequestForPositions" />
      <value enum="AO" description="RequestForPositionsAck" />
      <value enum="AP" description="PositionReport" />
      <value enum="AQ" description="TradeCaptureReportRequestAck" />
      <value enum="AR" description="TradeCaptureReportAck" />
      <value enum="AS" description="AllocationReport" />
      <value enum="AT" description="AllocationReportAck" />
      <value enum="AU" description="ConfirmationAck" />
      <value enum="AV" description="SettlementInstructionRequest" />
      <value enum="AW" description="AssignmentReport" />
      <value enum="AX" description="CollateralRequest" />
      <value enum="AY" description="CollateralAssignment" />
      <value enum="AZ" description="CollateralResponse" />
      <value enum="BA" description="CollateralReport" />
      <value enum="BB" description="CollateralInquiry" />
      <value enum="BC" description="NetworkCounterpartySystemStatusRequest" />
      <value enum="BD" description="NetworkCounterpartySystemStatusResponse" />
      <value enum="BE" description="UserRequest" />
      <value enum="BF" description="UserResponse" />
      <value enum="BG" description="CollateralInquiryAck" />
      <value enum="BH" description="ConfirmationRequest" />
    </field>
    <field number="36" name="NewSeqNo" type="SEQNUM" />
    <field number="37" name="OrderID" type="STRING" />
    <field number="38" name="OrderQty" type="QTY" />
    <field number="39" name="OrdStatus" type="CHAR">
      <value enum="0" description="NEW" />
      <value enum="1" description="PARTIALLY_FILLED" />
      <value enum="2" description="FILLED" />
      <value enum="3" description="DONE_FOR_DAY" />
      <value enum="4" description="CANCELED" />
      <value enum="6" description="PENDING_CANCEL" />
      <value enum="7" description="STOPPED" />
      <value enum="8" description="REJECTED" />
      <value enum="9" description="SUSPENDED" />
      <value enum="A" description="PENDING_NEW" />
      <value enum="B" description="CALCULATED" />
      <value enum="C" description="EXPIRED" />
      <value enum="D" description="ACCEPTED_FOR_BIDDING" />
      <value enum="E" description="PENDING_REPLACE" />
    </field>
    <field number="40" name="OrdType" type="CHAR">
      <value enum="1" description="MARKET" />
      <value enum="2" description="LIMIT" />
      <value enum="3" description="STOP" />
      <value enum="4" description="STOP_LIMIT" />
      <value enum="5" description="MARKET_ON_CLOSE" />
      <value enum="B" description="LIMIT_ON_CLOSE" />
      <value enum="P" description="PEGGED" />
      <value enum="6" description="WITH_OR_WITHOUT" />
      <value enum="7" description="LIMIT_OR_BETTER" />
      <value enum="8" description="LIMIT_WITH_OR_WITHOUT" />
      <value enum="9" description="ON_BASIS" />
      <value enum="A" description="ON_CLOSE" />
      <value enum="C" description="FOREX_MARKET" />
      <value enum="D" description="PREVIOUSLY_QUOTED" />
      <value enum="E" description="PREVIOUSLY_INDICATED" />
      <value enum="F" description="FOREX_LIMIT" />
      <value enum="G" description="FOREX_SWAP" />
      <value enum="H" description="FOREX_QUOTED" />
      <value enum="I" description="FUNARI" />
      <value enum="J" description="MARKET_IF_TOUCHED" />
      <value enum="K" description="MARKET_THEN_LIMIT" />
      <value enum="L" description="PREVIOUS_VALUATION" />
      <value enum="M" description="NEXT_VALUATION" />
    </field>
    <field number="41" name="OrigClOrdID" type="STRING" />
    <field number="43" name="PossDupFlag" type="BOOLEAN" />
    <field number="44" name="Price" type="PRICE" />
    <field number="45" name="RefSeqNum" type="SEQNUM" />
    <field number="48" name="SecurityID" type="STRING" />
    <field number="49" name="SenderCompID" type="STRING" />
    <field number="50" name="SenderSubID" type="STRING" />
    <field number="52" name="SendingTime" type="UTCTIMESTAMP" />
    <field number="54" name="Side" type="CHAR">
      <value enum="1" description="BUY" />
      <value enum="2" description="SELL" />
      <value enum="3" description="BUY_MINUS" />
      <value enum="4" description="SELL_PLUS" />
      <value enum="5" description="SELL_SHORT" />
      <value enum="6" description="SELL_SHORT_EXEMPT" />
      <value enum="7" description="UNDISCLOSED" />
      <value enum="8" description="CROSS" />
      <value enum="9" description="CROSS_SHORT" />
      <value enum="A" description="CROSS_SHORT_EXEMPT" />
      <value enum="B" description="AS_DEFINED" />
      <value enum="C" description="OPPOSITE" />
      <value enum="D" description="SUBSCRIBE" />
      <value enum="E" description="REDEEM" />
      <value enum="F" description="LEND" />
      <value enum="G" description="BORROW" />
    </field>
    <field number="55" name="Symbol" type="STRING" />
    <field number="56" name="TargetCompID" type="STRING" />
    <field number="57" name="TargetSubID" type="STRING" />
    <field number="58" name="Text" type="STRING" />
    <field number="59" name="TimeInForce" type="CHAR">
      <value enum="0" description="DAY" />
      <value enum="1" description="GOOD_TILL_CANCEL" />
      <value enum="2" description="AT_THE_OPENING" />
      <value enum="3" description="IMMEDIATE_OR_CANCEL" />
      <value enum="4" description="FILL_OR_KILL" />
      <value enum="5" description="GOOD_TILL_CROSSING" />
      <value enum="6" description="GOOD_TILL_DATE" />
      <value enum="7" description="AT_THE_CLOSE" />
    </field>
    <field number="60" name="TransactTime" type="UTCTIMESTAMP" />
    <field number="63" name="SettlType" type="CHAR">
      <value enum="0" description="REGULAR" />
      <value enum="1" description="CASH" />
      <value enum="2" description="NEXT_DAY" />
      <value enum="3" description="TWO_DAYS" />
      <value enum="4" description="THREE_DAYS" />
      <value enum="5" description="FOUR_DAYS" />
      <value enum="6" description="FUTURE" />
      <value enum="7" description="WHEN_ISSUED" />
      <value enum="8" description="SELLERS_OPTION" />
      <value enum="9" description="FIVE_DAYS" />
    </field>
    <field number="64" name="SettlDate" type="LOCALMKTDATE" />
    <field number="65" name="SymbolSfx" type="STRING" />
    <field number="66" name="ListID" type="STRING" />
    <field number="70" name="AllocID" type="STRING" />
    <field number="75" name="TradeDate" type="LOCALMKTDATE" />
    <field number="77" name="PositionEffect" type="CHAR">
      <value enum="O" description="OPEN" />
      <value enum="C" description="CLOSE" />
      <value enum="R" description="ROLLED" />
      <value enum="F" description="FIFO" />
    </field>
    <field number="78" name="NoAllocs" type="NUMINGROUP" />
    <field number="79" name="AllocAccount" type="STRING" />
    <field number="80" name="AllocQty" type="QTY" />
    <field number="81" name="ProcessCode" type="CHAR">
      <value enum="0" />
      <value enum="1" />
      <value enum="2" />
      <value enum="3" />
      <value enum="4" />
      <value enum="5" />
      <value enum="6" />
    </field>
    <field number="89" name="Signature" type="DATA" />
    <field number="90" name="SecureDataLen" type="LENGTH" />
    <field number="91" name="SecureData" type="DATA" />
    <field number="93" name="SignatureLength" type="LENGTH" />
    <field number="95" name="RawDataLength" type="LENGTH" />
    <field number="96" name="RawData" type="DATA" />
    <field number="97" name="PossResend" type="BOOLEAN" />
    <field number="98" name="EncryptMethod" type="INT">
      <value enum="0" description="NONE" />
      <value enum="1" />
      <value enum="2" />
      <value enum="3" />
      <value enum="4" />
      <value enum="5" />
      <value enum="6" />
    </field>
    <field number="99" name="StopPx" type="PRICE" />
    <field number="100" name="ExDestination" type="EXCHANGE" />
    <field number="102" name="CxlRejReason" type="INT">
      <value enum="0" description="TOO_LATE_TO_CANCEL" />
      <value enum="1" description="UNKNOWN_ORDER" />
      <value enum="2" description="EXCHANGE_OPTION" />
      <value enum="3" description="ALREADY_PENDING" />
      <value enum="4" description="MASS_CANCEL_FAILED" />
      <value enum="5" description="WRONG_MODIFICATION_TIME" />
      <value enum="6" description="DUPLICATE_CLORDID" />
      <value enum="99" description="OTHER" />
    </field>
    <field number="103" name="OrdRejReason" type="INT">
      <value enum="0" description="EXCHANGE_OPTION" />
      <value enum="1" description="UNKNOWN_SYMBOL" />
      <value enum="2" description="EXCHANGE_CLOSED" />
      <value enum="3" description="ORDER_EXCEEDS_LIMIT" />
      <value enum="4" description="TOO_LATE_TO_ENTER" />
      <value enum="5" description="UNKNOWN_ORDER" />
      <value enum="6" description="DUPLICATE_ORDER" />
      <value enum="7" description="DUPLICATE_OF_VERBAL_ORDER" />
      <value enum="8" description="STALE_ORDER" />
      <value enum="9" description="TRADE_ALONG_REQUIRED" />
      <value enum="10" description="INVALID_INVESTOR" />
      <value enum="11" description="UNSUPPORTED_CHARACTERISTIC" />
      <value enum="13" description="INCORRECT_QUANTITY" />
      <value enum="14" description="INCORRECT_ALLOCATION" />
      <value enum="15" description="UNKNOWN_ACCOUNT" />
      <value enum="99" description="OTHER" />
    </field>
    <field number="106" name="Issuer" type="STRING" />
    <field number="107" name="SecurityDesc" type="STRING" />
    <field number="108" name="HeartBtInt" type="INT" />
    <field number="110" name="MinQty" type="QTY" />
    <field number="111" name="MaxFloor" type="QTY" />
    <field number="112" name="TestReqID" type="STRING" />
    <field number="113" name="ReportToExch" type="BOOLEAN" />
    <field number="114" name="LocateReqd" type="BOOLEAN" />
    <field number="115" name="OnBehalfOfCompID" type="STRING" />
    <field number="116" name="OnBehalfOfSubID" type="STRING" />
    <field number="117" name="QuoteID" type="STRING" />
    <field number="119" name="SettlCurrAmt" type="AMT" />
    <field number="120" name="SettlCurrency" type="CURRENCY" />
    <field number="121" name="ForexReq" type="BOOLEAN" />
    <field number="122" name="OrigSendingTime" type="UTCTIMESTAMP" />
    <field number="123" name="GapFillFlag" type="BOOLEAN" />
    <field number="126" name="ExpireTime" type="UTCTIMESTAMP" />
    <field number="128" name="DeliverToCompID" type="STRING" />
    <field number="129" name="DeliverToSubID" type="STRING" />
    <field number="140" name="PrevClosePx" type="PRICE" />
    <field number="141" name="ResetSeqNumFlag" type="BOOLEAN" />
    <field number="142" name="SenderLocationID" type="STRING" />
    <field number="143" name="TargetLocationID" type="STRING" />
    <field number="144" name="OnBehalfOfLocationID" type="STRING" />
    <field number="145" name="DeliverToLocationID" type="STRING" />
    <field number="146" name="NoRelatedSym" type="NUMINGROUP" />
    <field number="150" name="ExecType" type="CHAR">
      <value enum="0" description="NEW" />
      <value enum="3" description="DONE_FOR_DAY" />
      <value enum="4" description="CANCELED" />
      <value enum="5" description="REPLACED" />
      <value enum="6" description="PENDING_CANCEL" />
      <value enum="7" description="STOPPED" />
      <value enum="8" description="REJECTED" />
      <value enum="9" description="SUSPENDED" />
      <value enum="A" description="PENDING_NEW" />
      <value enum="B" description="CALCULATED" />
      <value enum="C" description="EXPIRED" />
      <value enum="D" description="RESTATED" />
      <value enum="E" description="PENDING_REPLACE" />
      <value enum="F" description="TRADE" />
      <value enum="G" description="TRADE_CORRECT" />
      <value enum="H" description="TRADE_CANCEL" />
      <value enum="I" description="ORDER_STATUS" />
    </field>
    <field number="151" name="LeavesQty" type="QTY" />
    <field number="152" name="CashOrderQty" type="QTY" />
    <field number="155" name="SettlCurrFxRate" type="FLOAT" />
    <field number="156" name="SettlCurrFxRateCalc" type="CHAR">
      <value enum="D" />
      <value enum="M" />
    </field>
    <field number="167" name="SecurityType" type="STRING">
      <value enum="?" />
      <value enum="ABS" />
      <value enum="AMENDED" />
      <value enum="AN" />
      <value enum="BA" />
      <value enum="BN" />
      <value enum="BOX" />
      <value enum="BRADY" />
      <value enum="BRIDGE" />
      <value enum="BUYSELL" />
      <value enum="CB" />
      <value enum="CD" />
      <value enum="CL" />
      <value enum="CMBS" />
      <value enum="CMO" />
      <value enum="COFO" />
      <value enum="COFP" />
      <value enum="CORP" />
      <value enum="CP" />
      <value enum="CPP" />
      <value enum="CS" />
      <value enum="DEFLTED" />
      <value enum="DINP" />
      <value enum="DN" />
      <value enum="DUAL" />
      <value enum="EUCD" />
      <value enum="EUCORP" />
      <value enum="EUCP" />
      <value enum="EUSOV" />
      <value enum="EUSUPRA" />
      <value enum="FAC" />
      <value enum="FADN" />
      <value enum="FHA" />
      <value enum="FHL" />
      <value enum="FN" />
      <value enum="FOR" />
      <value enum="FORWARD" />
      <value enum="FUT" />
      <value enum="GN" />
      <value enum="GO" />
      <value enum="GOVT" />
      <value enum="IET" />
      <value enum="LOFC" />
      <value enum="LQN" />
      <value enum="MATURED" />
      <value enum="MBS" />
      <value enum="MF" />
      <value enum="MIO" />
      <value enum="MLEG" />
      <value enum="MPO" />
      <value enum="MPP" />
      <value enum="MPT" />
      <value enum="MT" />
      <value enum="MTN" />
      <value enum="MUNI" />
      <value enum="NONE" />
      <value enum="ONITE" />
      <value enum="OPT" />
      <value enum="PEF" />
      <value enum="PFAND" />
      <value enum="PN" />
      <value enum="PS" />
      <value enum="PZFJ" />
      <value enum="RAN" />
      <value enum="REPLACD" />
      <value enum="REPO" />
      <value enum="RETIRED" />
      <value enum="REV" />
      <value enum="RP" />
      <value enum="RVLV" />
      <value enum="RVLVTRM" />
      <value enum="RVRP" />
      <value enum="SECLOAN" />
      <value enum="SECPLEDGE" />
      <value enum="SL" />
      <value enum="SPCLA" />
      <value enum="SPCLO" />
      <value enum="SPCLT" />
      <value enum="STN" />
      <value enum="STRUCT" />
      <value enum="SUPRA" />
      <value enum="SWING" />
      <value enum="TAN" />
      <value enum="TAXA" />
      <value enum="TBA" />
      <value enum="TBILL" />
      <value enum="TBOND" />
      <value enum="TCAL" />
      <value enum="TD" />
      <value enum="TECP" />
      <value enum="TERM" />
      <value enum="TINT" />
      <value enum="TIPS" />
      <value enum="TNOTE" />
      <value enum="TPRN" />
      <value enum="TRAN" />
      <value enum="UST" />
      <value enum="USTB" />
      <value enum="VRDN" />
      <value enum="WAR" />
      <value enum="WITHDRN" />
      <value enum="XCN" />
      <value enum="XLINKD" />
      <value enum="YANK" />
      <value enum="YCD" />
      <value enum="ZOO" />
    </field>
    <field number="168" name="EffectiveTime" type="UTCTIMESTAMP" />
    <field number="192" name="OrderQty2" type="QTY" />
    <field number="193" name="SettlDate2" type="LOCALMKTDATE" />
    <field number="194" name="LastSpotRate" type="PRICE" />
    <field number="195" name="LastForwardPoints" type="PRICEOFFSET" />
    <field number="198" name="SecondaryOrderID" type="STRING" />
    <field number="200" name="MaturityMonthYear" type="MONTHYEAR" />
    <field number="201" name="PutOrCall" type="INT">
      <value enum="0" description="PUT" />
      <value enum="1" description="CALL" />
    </field>
    <field number="202" name="StrikePrice" type="PRICE" />
    <field number="203" name="CoveredOrUncovered" type="INT">
      <value enum="0" />
      <value enum="1" />
    </field>
    <field number="206" name="OptAttribute" type="CHAR" />
    <field number="207" name="SecurityExchange" type="EXCHANGE" />
    <field number="210" name="MaxShow" type="QTY" />
    <field number="211" name="PegOffsetValue" type="FLOAT" />
    <field number="212" name="XmlDataLen" type="LENGTH" />
    <field number="213" name="XmlData" type="DATA" />
    <field number="218" name="Spread" type="PRICEOFFSET" />
    <field number="220" name="BenchmarkCurveCurrency" type="CURRENCY" />
    <field number="221" name="BenchmarkCurveName" type="STRING" />
    <field number="222" name="BenchmarkCurvePoint" type="STRING" />
    <field number="223" name="CouponRate" type="PERCENTAGE" />
    <field number="224" name="CouponPaymentDate" type="LOCALMKTDATE" />
    <field number="225" name="IssueDate" type="LOCALMKTDATE" />
    <field number="226" name="RepurchaseTerm" type="INT" />
    <field number="227" name="RepurchaseRate" type="PERCENTAGE" />
    <field number="228" name="Factor" type="FLOAT" />
    <field number="229" name="TradeOriginationDate" type="LOCALMKTDATE" />
    <field number="231" name="ContractMultiplier" type="FLOAT" />
    <field number="232" name="NoStipulations" type="NUMINGROUP" />
    <field number="233" name="StipulationType" type="STRING">
      <value enum="AMT" />
      <value enum="AUTOREINV" />
      <value enum="BANKQUAL" />
      <value enum="BGNCON" />
      <value enum="COUPON" />
      <value enum="CURRENCY" />
      <value enum="CUSTOMDATE" />
      <value enum="GEOG" />
      <value enum="HAIRCUT" />
      <value enum="INSURED" />
      <value enum="ISSUE" />
      <value enum="ISSUER" />
      <value enum="ISSUESIZE" />
      <value enum="LOOKBACK" />
      <value enum="LOT" />
      <value enum="LOTVAR" />
      <value enum="MAT" />
      <value enum="MATURITY" />
      <value enum="MAXSUBS" />
      <value enum="MINDNOM" />
      <value enum="MININCR" />
      <value enum="MINQTY" />
      <value enum="PAYFREQ" />
      <value enum="PIECES" />
      <value enum="PMAX" />
      <value enum="PPL" />
      <value enum="PPM" />
      <value enum="PPT" />
      <value enum="PRICE" />
      <value enum="PRICEFREQ" />
      <value enum="PROD" />
      <value enum="PROTECT" />
      <value enum="PURPOSE" />
      <value enum="PXSOURCE" />
      <value enum="RATING" />
      <value enum="REDEMPTION" />
      <value enum="RESTRICTED" />
      <value enum="SECTOR" />
      <value enum="SECTYPE" />
      <value enum="STRUCT" />
      <value enum="SUBSFREQ" />
      <value enum="SUBSLEFT" />
      <value enum="TEXT" />
      <value enum="TRDVAR" />
      <value enum="WAC" />
      <value enum="WAL" />
      <value enum="WALA" />
      <value enum="WAM" />
      <value enum="WHOLE" />
      <value enum="YIELD" />
    </field>
    <field number="234" name="StipulationValue" type="STRING" />
    <field number="235" name="YieldType" type="STRING">
      <value enum="AFTERTAX" />
      <value enum="ANNUAL" />
      <value enum="ATISSUE" />
      <value enum="AVGMATURITY" />
      <value enum="BOOK" />
      <value enum="CALL" />
      <value enum="CHANGE" />
      <value enum="CLOSE" />
      <value enum="COMPOUND" />
      <value enum="CURRENT" />
      <value enum="GOVTEQUIV" />
      <value enum="GROSS" />
      <value enum="INFLATION" />
      <value enum="INVERSEFLOATER" />
      <value enum="LASTCLOSE" />
      <value enum="LASTMONTH" />
      <value enum="LASTQUARTER" />
      <value enum="LASTYEAR" />
      <value enum="LONGAVGLIFE" />
      <value enum="MARK" />
      <value enum="MATURITY" />
      <value enum="NEXTREFUND" />
      <value enum="OPENAVG" />
      <value enum="PREVCLOSE" />
      <value enum="PROCEEDS" />
      <value enum="PUT" />
      <value enum="SEMIANNUAL" />
      <value enum="SHORTAVGLIFE" />
      <value enum="SIMPLE" />
      <value enum="TAXEQUIV" />
      <value enum="TENDER" />
      <value enum="TRUE" />
      <value enum="VALUE1/32" />
      <value enum="WORST" />
    </field>
    <field number="236" name="Yield" type="PERCENTAGE" />
    <field number="239" name="RepoCollateralSecurityType" type="STRING" />
    <field number="240" name="RedemptionDate" type="LOCALMKTDATE" />
    <field number="241" name="UnderlyingCouponPaymentDate" type="LOCALMKTDATE" />
    <field number="242" name="UnderlyingIssueDate" type="LOCALMKTDATE" />
    <field number="243" name="UnderlyingRepoCollateralSecurityType" type="STRING" />
    <field number="244" name="UnderlyingRepurchaseTerm" type="INT" />
    <field number="245" name="UnderlyingRepurchaseRate" type="PERCENTAGE" />
    <field number="246" name="UnderlyingFactor" type="FLOAT" />
    <field number="247" name="UnderlyingRedemptionDate" type="LOCALMKTDATE" />
    <field number="248" name="LegCouponPaymentDate" type="LOCALMKTDATE" />
    <field number="249" name="LegIssueDate" type="LOCALMKTDATE" />
    <field number="250" name="LegRepoCollateralSecurityType" type="STRING" />
    <field number="251" name="LegRepurchaseTerm" type="INT" />
    <field number="252" name="LegRepurchaseRate" type="PERCENTAGE" />
    <field number="253" name="LegFactor" type="FLOAT" />
    <field number="254" name="LegRedemptionDate" type="LOCALMKTDATE" />
    <field number="255" name="CreditRating" type="STRING" />
    <field number="256" name="UnderlyingCreditRating" type="STRING" />
    <field number="257" name="LegCreditRating" type="STRING" />
    <field number="262" name="MDReqID" type="STRING" />
    <field number="263" name="SubscriptionRequestType" type="CHAR">
      <value enum="0" description="SNAPSHOT" />
      <value enum="1" description="SUBSCRIBE" />
      <value enum="2" description="UNSUBSCRIBE" />
    </field>
    <field number="264" name="MarketDepth" type="INT" />
    <field number="265" name="MDUpdateType" type="INT">
      <value enum="0" description="FULL_REFRESH" />
      <value enum="1" description="INCREMENTAL_REFRESH" />
    </field>
    <field number="266" name="AggregatedBook" type="BOOLEAN" />
    <field number="267" name="NoMDEntryTypes" type="NUMINGROUP" />
    <field number="268" name="NoMDEntries" type="NUMINGROUP" />
    <field number="269" name="MDEntryType" type="CHAR">
      <value enum="0" description="BID" />
      <value enum="1" description="OFFER" />
      <value enum="2" description="TRADE" />
      <value enum="3" description="INDEX_VALUE" />
      <value enum="4" description="OPENING_PRICE" />
      <value enum="5" description="CLOSING_PRICE" />
      <value enum="6" description="SETTLEMENT_PRICE" />
      <value enum="7" description="HIGH" />
      <value enum="8" description="LOW" />
      <value enum="9" description="VWAP" />
      <value enum="A" description="IMBALANCE" />
      <value enum="B" description="TRADE_VOLUME" />
      <value enum="C" description="OPEN_INTEREST" />
    </field>
    <field number="270" name="MDEntryPx" type="PRICE" />
    <field number="271" name="MDEntrySize" type="QTY" />
    <field number="272" name="MDEntryDate" type="UTCDATEONLY" />
    <field number="273" name="MDEntryTime" type="UTCTIMEONLY" />
    <field number="274" name="TickDirection" type="CHAR">
      <value enum="0" description="UP" />
      <value enum="1" description="ZERO_UP" />
      <value enum="2" description="DOWN" />
      <value enum="3" description="ZERO_DOWN" />
    </field>
    <field number="275" name="MDMkt" type="EXCHANGE" />
    <field number="276" name="QuoteCondition" type="MULTIPLEVALUESTRING">
      <value enum="A" />
      <value enum="B" />
      <value enum="C" />
      <value enum="D" />
      <value enum="E" />
      <value enum="F" />
      <value enum="G" />
      <value enum="H" />
      <value enum="I" />
    </field>
    <field number="277" name="TradeCondition" type="MULTIPLEVALUESTRING">
      <value enum="A" />
      <value enum="B" />
      <value enum="C" />
      <value enum="D" />
      <value enum="E" />
      <value enum="F" />
      <value enum="G" />
      <value enum="H" />
      <value enum="I" />
      <value enum="J" />
      <value enum="K" />
      <value enum="L" />
      <value enum="M" />
      <value enum="N" />
      <value enum="P" />
      <value enum="Q" />
      <value enum="R" />
    </field>
    <field number="278" name="MDEntryID" type="STRING" />
    <field number="279" name="MDUpdateAction" type="CHAR">
      <value enum="0" description="NEW" />
      <value enum="1" description="CHANGE" />
      <value enum="2" description="DELETE" />
    </field>
    <field number="280" name="MDEntryRefID" type="STRING" />
    <field number="281" name="MDReqRejReason" type="CHAR">
      <value enum="0" description="UNKNOWN_SYMBOL" />
      <value enum="1" description="DUPLICATE_REQUEST_ID" />
      <value enum="2" description="NO_BANDWIDTH" />
      <value enum="3" description="NO_PERMISSION" />
      <value enum="4" description="UNSUPPORTED_SUBSCRIPTION" />
      <value enum="5" description="UNSUPPORTED_DEPTH" />
      <value enum="6" description="UNSUPPORTED_UPDATE_TYPE" />
      <value enum="7" description="UNSUPPORTED_AGGREGATION" />
      <value enum="8" description="UNSUPPORTED_ENTRY_TYPE" />
      <value enum="9" description="UNSUPPORTED_SESSION" />
      <value enum="A" description="UNSUPPORTED_SCOPE" />
      <value enum="B" description="UNSUPPORTED_OPEN_CLOSE_FLAG" />
      <value enum="C" description="UNSUPPORTED_IMPLICIT_DELETE" />
    </field>
    <field number="282" name="MDEntryOriginator" type="STRING" />
    <field number="283" name="LocationID" type="STRING" />
    <field number="284" name="DeskID" type="STRING" />
    <field number="285" name="DeleteReason" type="CHAR">
      <value enum="0" description="CANCELED" />
      <value enum="1" description="ERROR" />
    </field>
    <field number="286" name="OpenCloseSettlFlag" type="MULTIPLEVALUESTRING">
      <value enum="0" description="DAILY" />
      <value enum="1" description="SESSION" />
      <value enum="2" description="DELIVERY" />
      <value enum="3" description="EXPECTED" />
      <value enum="4" description="PREVIOUS_DAY" />
      <value enum="5" description="THEORETICAL" />
    </field>
    <field number="287" name="SellerDays" type="INT" />
    <field number="288" name="MDEntryBuyer" type="STRING" />
    <field number="289" name="MDEntrySeller" type="STRING" />
    <field number="290" name="MDEntryPositionNo" type="INT" />
    <field number="291" name="FinancialStatus" type="MULTIPLEVALUESTRING">
      <value enum="1" />
      <value enum="2" />
    </field>
    <field number="292" name="CorporateAction" type="MULTIPLEVALUESTRING">
      <value enum="A" />
      <value enum="B" />
      <value enum="C" />
      <value enum="D" />
      <value enum="E" />
    </field>
    <field number="299" name="QuoteEntryID" type="STRING" />
    <field number="305" name="UnderlyingSecurityIDSource" type="STRING" />
    <field number="306" name="UnderlyingIssuer" type="STRING" />
    <field number="307" name="UnderlyingSecurityDesc" type="STRING" />
    <field number="308" name="UnderlyingSecurityExchange" type="EXCHANGE" />
    <field number="309" name="UnderlyingSecurityID" type="STRING" />
    <field number="310" name="UnderlyingSecurityType" type="STRING" />
    <field number="311" name="UnderlyingSymbol" type="STRING" />
    <field number="312" name="UnderlyingSymbolSfx" type="STRING" />
    <field number="313" name="UnderlyingMaturityMonthYear" type="MONTHYEAR" />
    <field number="315" name="UnderlyingPutOrCall" type="INT" />
    <field number="316" name="UnderlyingStrikePrice" type="PRICE" />
    <field number="317" name="UnderlyingOptAttribute" type="CHAR" />
    <field number="318" name="UnderlyingCurrency" type="CURRENCY" />
    <field number="320" name="SecurityReqID" type="STRING" />
    <field number="321" name="SecurityRequestType" type="INT">
      <value enum="0" description="IDENTITY_AND_SPECIFICATIONS" />
      <value enum="1" description="IDENTITY" />
      <value enum="2" description="LIST_TYPES" />
      <value enum="3" description="LIST_SECURITIES" />
    </field>
    <field number="322" name="SecurityResponseID" type="STRING" />
    <field number="323" name="SecurityResponseType" type="INT">
      <value enum="1" description="ACCEPTED" />
      <value enum="2" description="ACCEPTED_WITH_REVISIONS" />
      <value enum="3" description="LIST_OF_TYPES" />
      <value enum="4" description="LIST_OF_SECURITIES" />
      <value enum="5" description="REJECTED" />
      <value enum="6" description="NO_MATCH" />
    </field>
    <field number="324" name="SecurityStatusReqID" type="STRING" />
    <field number="325" name="UnsolicitedIndicator" type="BOOLEAN" />
    <field number="326" name="SecurityTradingStatus" type="INT">
      <value enum="1" description="DELAYED" />
      <value enum="2" description="HALTED" />
      <value enum="3" description="RESUMED" />
      <value enum="4" description="NO_OPEN" />
      <value enum="5" description="PRICE_INDICATION" />
      <value enum="6" description="RANGE_INDICATION" />
      <value enum="7" description="BUY_IMBALANCE" />
      <value enum="8" description="SELL_IMBALANCE" />
      <value enum="9" description="MOC_BUY_IMBALANCE" />
      <value enum="10" description="MOC_SELL_IMBALANCE" />
      <value enum="12" description="NO_IMBALANCE" />
      <value enum="13" description="NO_MOC_IMBALANCE" />
      <value enum="14" description="ITS_PRE_OPENING" />
      <value enum="15" description="NEW_PRICE_INDICATION" />
      <value enum="16" description="DISSEMINATION_TIME" />
      <value enum="17" description="READY_TO_TRADE" />
      <value enum="18" description="NOT_AVAILABLE_FOR_TRADING" />
      <value enum="19" description="NOT_TRADED_HERE" />
      <value enum="20" description="UNKNOWN" />
      <value enum="21" description="PRE_OPEN" />
      <value enum="22" description="OPENING_ROTATION" />
      <value enum="23" description="FAST_MARKET" />
    </field>
    <field number="327" name="HaltReasonChar" type="CHAR">
      <value enum="D" description="NEWS_RELEASED" />
      <value enum="E" description="ORDER_INFLUX" />
      <value enum="I" description="ORDER_IMBALANCE" />
      <value enum="M" description="MORE_INFORMATION" />
      <value enum="P" description="NEWS_PENDING" />
      <value enum="X" description="EQUIPMENT" />
    </field>
    <field number="328" name="InViewOfCommon" type="BOOLEAN" />
    <field number="329" name="DueToRelated" type="BOOLEAN" />
    <field number="330" name="BuyVolume" type="QTY" />
    <field number="331" name="SellVolume" type="QTY" />
    <field number="332" name="HighPx" type="PRICE" />
    <field number="333" name="LowPx" type="PRICE" />
    <field number="334" name="Adjustment" type="INT">
      <value enum="1" description="CANCEL" />
      <value enum="2" description="ERROR" />
      <value enum="3" description="CORRECTION" />
    </field>
    <field number="335" name="TradSesReqID" type="STRING" />
    <field number="336" name="TradingSessionID" type="STRING" />
    <field number="337" name="ContraTrader" type="STRING" />
    <field number="338" name="TradSesMethod" type="INT">
      <value enum="1" description="ELECTRONIC" />
      <value enum="2" description="OPEN_OUTCRY" />
      <value enum="3" description="TWO_PARTY" />
    </field>
    <field number="339" name="TradSesMode" type="INT">
      <value enum="1" description="TESTING" />
      <value enum="2" description="SIMULATED" />
      <value enum="3" description="PRODUCTION" />
    </field>
    <field number="340" name="TradSesStatus" type="INT">
      <value enum="0" description="UNKNOWN" />
      <value enum="1" description="HALTED" />
      <value enum="2" description="OPEN" />
      <value enum="3" description="CLOSED" />
      <value enum="4" description="PRE_OPEN" />
      <value enum="5" description="PRE_CLOSE" />
      <value enum="6" description="REQUEST_REJECTED" />
    </field>
    <field number="341" name="TradSesStartTime" type="UTCTIMESTAMP" />
    <field number="342" name="TradSesOpenTime" type="UTCTIMESTAMP" />
    <field number="343" name="TradSesPreCloseTime" type="UTCTIMESTAMP" />
    <field number="344" name="TradSesCloseTime" type="UTCTIMESTAMP" />
    <field number="345" name="TradSesEndTime" type="UTCTIMESTAMP" />
    <field number="346" name="NumberOfOrders" type="INT" />
    <field number="347" name="MessageEncoding" type="STRING">
      <value enum="EUC-JP" />
      <value enum="ISO-2022-JP" />
      <value enum="Shift_JIS" />
      <value enum="UTF-8" />
    </field>
    <field number="348" name="EncodedIssuerLen" type="LENGTH" />
    <field number="349" name="EncodedIssuer" type="DATA" />
    <field number="350" name="EncodedSecurityDescLen" type="LENGTH" />
    <field number="351" name="EncodedSecurityDesc" type="DATA" />
    <field number="354" name="EncodedTextLen" type="LENGTH" />
    <field number="355" name="EncodedText" type="DATA" />
    <field number="362" name="EncodedUnderlyingIssuerLen" type="LENGTH" />
    <field number="363" name="EncodedUnderlyingIssuer" type="DATA" />
    <field number="364" name="EncodedUnderlyingSecurityDescLen" type="LENGTH" />
    <field number="365" name="EncodedUnderlyingSecurityDesc" type="DATA" />
    <field number="369" name="LastMsgSeqNumProcessed" type="SEQNUM" />
    <field number="371" name="RefTagID" type="INT" />
    <field number="372" name="RefMsgType" type="STRING" />
    <field number="373" name="SessionRejectReason" type="INT">
      <value enum="0" description="INVALID_TAG_NUMBER" />
      <value enum="1" description="REQUIRED_TAG_MISSING" />
      <value enum="2" description="TAG_NOT_FOR_THIS_MESSAGE" />
      <value enum="3" description="UNDEFINED_TAG" />
      <value enum="4" description="TAG_WITHOUT_VALUE" />
      <value enum="5" description="VALUE_OUT_OF_RANGE" />
      <value enum="6" description="WRONG_FORMAT" />
      <value enum="7" description="DECRYPTION_PROBLEM" />
      <value enum="8" description="SIGNATURE_PROBLEM" />
      <value enum="9" description="COMP_ID_PROBLEM" />
      <value enum="10" description="SENDING_TIME_PROBLEM" />
      <value enum="11" description="INVALID_MESSAGE_TYPE" />
      <value enum="12" description="INVALID_XML" />
      <value enum="13" description="REPEATED_TAG" />
      <value enum="14" description="TAG_OUT_OF_ORDER" />
      <value enum="15" description="GROUP_OUT_OF_ORDER" />
      <value enum="16" description="WRONG_GROUP_COUNT" />
      <value enum="17" description="DELIMITER_IN_VALUE" />
      <value enum="99" description="OTHER" />
    </field>
    <field number="375" name="ContraBroker" type="STRING" />
    <field number="376" name="ComplianceID" type="STRING" />
    <field number="377" name="SolicitedFlag" type="BOOLEAN" />
    <field number="378" name="ExecRestatementReason" type="INT">
      <value enum="0" description="CORPORATE_ACTION" />
      <value enum="1" description="RENEWAL" />
      <value enum="2" description="VERBAL_CHANGE" />
      <value enum="3" description="REPRICED" />
      <value enum="4" description="BROKER_OPTION" />
      <value enum="5" description="QUANTITY_REDUCED" />
      <value enum="6" description="CANCEL_ON_HALT" />
      <value enum="7" description="CANCEL_ON_FAILURE" />
      <value enum="8" description="EXCHANGE_OPTION" />
      <value enum="9" description="NOT_BEST" />
      <value enum="10" description="WAREHOUSE_RECAP" />
      <value enum="99" description="OTHER" />
    </field>
    <field number="379" name="BusinessRejectRefID" type="STRING" />
    <field number="380" name="BusinessRejectReason" type="INT">
      <value enum="0" description="OTHER" />
      <value enum="1" description="UNKNOWN_ID" />
      <value enum="2" description="UNKNOWN_SECURITY" />
      <value enum="3" description="UNSUPPORTED_MESSAGE_TYPE" />
      <value enum="4" description="APPLICATION_NOT_AVAILABLE" />
      <value enum="5" description="REQUIRED_FIELD_MISSING" />
      <value enum="6" description="NOT_AUTHORIZED" />
      <value enum="7" description="FIRM_NOT_AVAILABLE" />
    </field>
    <field number="381" name="GrossTradeAmt" type="AMT" />
    <field number="382" name="NoContraBrokers" type="NUMINGROUP" />
    <field number="383" name="MaxMessageSize" type="LENGTH" />
    <field number="384" name="NoMsgTypes" type="NUMINGROUP" />
    <field number="385" name="MsgDirection" type="CHAR">
      <value enum="S" description="SEND" />
      <value enum="R" description="RECEIVE" />
    </field>
    <field number="386" name="NoTradingSessions" type="NUMINGROUP" />
    <field number="387" name="TotalVolumeTraded" type="QTY" />
    <field number="388" name="DiscretionInst" type="CHAR">
      <value enum="0" />
      <value enum="1" />
      <value enum="2" />
      <value enum="3" />
      <value enum="4" />
      <value enum="5" />
      <value enum="6" />
    </field>
    <field number="389" name="DiscretionOffsetValue" type="FLOAT" />
    <field number="393" name="TotNoRelatedSym" type="INT" />
    <field number="423" name="PriceType" type="INT">
      <value enum="1" />
      <value enum="2" />
      <value enum="3" />
      <value enum="4" />
      <value enum="5" />
      <value enum="6" />
      <value enum="7" />
      <value enum="8" />
      <value enum="9" />
      <value enum="10" />
      <value enum="11" />
    </field>
    <field number="424" name="DayOrderQty" type="QTY" />
    <field number="425" name="DayCumQty" type="QTY" />
    <field number="426" name="DayAvgPx" type="PRICE" />
    <field number="427" name="GTBookingInst" type="INT">
      <value enum="0" />
      <value enum="1" />
      <value enum="2" />
    </field>
    <field number="432" name="ExpireDate" type="LOCALMKTDATE" />
    <field number="434" name="CxlRejResponseTo" type="CHAR">
      <value enum="1" description="CANCEL_REQUEST" />
      <value enum="2" description="REPLACE_REQUEST" />
    </field>
    <field number="435" name="UnderlyingCouponRate" type="PERCENTAGE" />
    <field number="436" name="UnderlyingContractMultiplier" type="FLOAT" />
    <field number="437" name="ContraTradeQty" type="QTY" />
    <field number="438" name="ContraTradeTime" type="UTCTIMESTAMP" />
    <field number="442" name="MultiLegReportingType" type="CHAR">
      <value enum="1" />
      <value enum="2" />
      <value enum="3" />
    </field>
    <field number="447" name="PartyIDSource" type="CHAR">
      <value enum="1" />
      <value enum="2" />
      <value enum="3" />
      <value enum="4" />
      <value enum="5" />
      <value enum="6" />
      <value enum="7" />
      <value enum="8" />
      <value enum="9" />
      <value enum="A" />
      <value enum="B" />
      <value enum="C" />
      <value enum="D" />
      <value enum="E" />
      <value enum="F" />
      <value enum="G" />
      <value enum="H" />
      <value enum="I" />
    </field>
    <field number="448" name="PartyID" type="STRING" />
    <field number="451" name="NetChgPrevDay" type="PRICEOFFSET" />
    <field number="452" name="PartyRole" type="INT">
      <value enum="1" />
      <value enum="2" />
      <value enum="3" />
      <value enum="4" />
      <value enum="5" />
      <value enum="6" />
      <value enum="7" />
      <value enum="8" />
      <value enum="9" />
      <value enum="10" />
      <value enum="11" />
      <value enum="12" />
      <value enum="13" />
      <value enum="14" />
      <value enum="15" />
      <value enum="16" />
      <value enum="17" />
      <value enum="18" />
      <value enum="19" />
      <value enum="20" />
      <value enum="21" />
      <value enum="22" />
      <value enum="24" />
      <value enum="25" />
      <value enum="26" />
      <value enum="27" />
      <value enum="28" />
      <value enum="29" />
      <value enum="30" />
      <value enum="31" />
      <value enum="32" />
      <value enum="33" />
      <value enum="34" />
      <value enum="35" />
      <value enum="36" />
      <value enum="37" />
      <value enum="38" />
    </field>
    <field number="453" name="NoPartyIDs" type="NUMINGROUP" />
    <field number="454" name="NoSecurityAltID" type="NUMINGROUP" />
    <field number="455" name="SecurityAltID" type="STRING" />
    <field number="456" name="SecurityAltIDSource" type="STRING" />
    <field number="457" name="NoUnderlyingSecurityAltID" type="NUMINGROUP" />
    <field number="458" name="UnderlyingSecurityAltID" type="STRING" />
    <field number="459" name="UnderlyingSecurityAltIDSource" type="STRING" />
    <field number="460" name="Product" type="INT">
      <value enum="1" />
      <value enum="2" />
      <value enum="3" />
      <value enum="4" />
      <value enum="5" />
      <value enum="6" />
      <value enum="7" />
      <value enum="8" />
      <value enum="9" />
      <value enum="10" />
      <value enum="11" />
      <value enum="12" />
      <value enum="13" />
    </field>
    <field number="461" name="CFICode" type="STRING" />
    <field number="462" name="UnderlyingProduct" type="INT" />
    <field number="463" name="UnderlyingCFICode" type="STRING" />
    <field number="464" name="TestMessageIndicator" type="BOOLEAN" />
    <field number="467" name="IndividualAllocID" type="STRING" />
    <field number="468" name="RoundingDirection" type="CHAR">
      <value enum="0" />
      <value enum="1" />
      <value enum="2" />
    </field>
    <field number="469" name="RoundingModulus" type="FLOAT" />
    <field number="470" name="CountryOfIssue" type="COUNTRY" />
    <field number="471" name="StateOrProvinceOfIssue" type="STRING" />
    <field number="472" name="LocaleOfIssue" type="STRING" />
    <field number="479" name="CommCurrency" type="CURRENCY" />
    <field number="480" name="CancellationRights" type="CHAR">
      <value enum="M" />
      <value enum="N" />
      <value enum="O" />
      <value enum="Y" />
    </field>
    <field number="481" name="MoneyLaunderingStatus" type="CHAR">
      <value enum="1" />
      <value enum="2" />
      <value enum="3" />
      <value enum="N" />
      <value enum="Y" />
    </field>
    <field number="494" name="Designation" type="STRING" />
    <field number="497" name="FundRenewWaiv" type="CHAR">
      <value enum="N" />
      <value enum="Y" />
    </field>
    <field number="513" name="RegistID" type="STRING" />
    <field number="516" name="OrderPercent" type="PERCENTAGE" />
    <field number="523" name="PartySubID" type="STRING" />
    <field number="524" name="NestedPartyID" type="STRING" />
    <field number="525" name="NestedPartyIDSource" type="CHAR" />
    <field number="526" name="SecondaryClOrdID" type="STRING" />
    <field number="527" name="SecondaryExecID" type="STRING" />
    <field number="528" name="OrderCapacity" type="CHAR">
      <value enum="A" description="AGENCY" />
      <value enum="G" description="PROPRIETARY" />
      <value enum="I" description="INDIVIDUAL" />
      <value enum="P" description="PRINCIPAL" />
      <value enum="R" description="RISKLESS_PRINCIPAL" />
      <value enum="W" description="AGENT_FOR_MEMBER" />
    </field>
    <field number="529" name="OrderRestrictions" type="MULTIPLEVALUESTRING">
      <value enum="1" />
      <value enum="2" />
      <value enum="3" />
      <value enum="4" />
      <value enum="5" />
      <value enum="6" />
      <value enum="7" />
      <value enum="8" />
      <value enum="9" />
      <value enum="A" />
    </field>
    <field number="538" name="NestedPartyRole" type="INT" />
    <field number="539" name="NoNestedPartyIDs" type="NUMINGROUP" />
    <field number="541" name="MaturityDate" type="LOCALMKTDATE" />
    <field number="542" name="UnderlyingMaturityDate" type="LOCALMKTDATE" />
    <field number="543" name="InstrRegistry" type="STRING" />
    <field number="544" name="CashMargin" type="CHAR">
      <value enum="1" />
      <value enum="2" />
      <value enum="3" />
    </field>
    <field number="545" name="NestedPartySubID" type="STRING" />
    <field number="546" name="Scope" type="MULTIPLEVALUESTRING">
      <value enum="1" />
      <value enum="2" />
      <value enum="3" />
    </field>
    <field number="547" name="MDImplicitDelete" type="BOOLEAN" />
    <field number="553" name="Username" type="STRING" />
    <field number="554" name="Password" type="STRING" />
    <field number="555" name="NoLegs" type="NUMINGROUP" />
    <field number="556" name="LegCurrency" type="CURRENCY" />
    <field number="561" name="RoundLot" type="QTY" />
    <field number="562" name="MinTradeVol" type="QTY" />
    <field number="567" name="TradSesStatusRejReason" type="INT">
      <value enum="1" description="UNKNOWN_SESSION" />
      <value enum="99" description="OTHER" />
    </field>
    <field number="581" name="AccountType" type="INT">
      <value enum="1" />
      <value enum="2" />
      <value enum="3" />
      <value enum="4" />
      <value enum="6" />
      <value enum="7" />
      <value enum="8" />
    </field>
    <field number="582" name="CustOrderCapacity" type="INT">
      <value enum="1" />
      <value enum="2" />
      <value enum="3" />
      <value enum="4" />
    </field>
    <field number="583" name="ClOrdLinkID" type="STRING" />
    <field number="584" name="MassStatusReqID" type="STRING" />
    <field number="586" name="OrigOrdModTime" type="UTCTIMESTAMP" />
    <field number="589" name="DayBookingInst" type="CHAR">
      <value enum="0" />
      <value enum="1" />
      <value enum="2" />
    </field>
    <field number="590" name="BookingUnit" type="CHAR">
      <value enum="0" />
      <value enum="1" />
      <value enum="2" />
    </field>
    <field number="591" name="PreallocMethod" type="CHAR">
      <value enum="0" />
      <value enum="1" />
    </field>
    <field number="592" name="UnderlyingCountryOfIssue" type="COUNTRY" />
    <field number="593" name="UnderlyingStateOrProvinceOfIssue" type="STRING" />
    <field number="594" name="UnderlyingLocaleOfIssue" type="STRING" />
    <field number="595" name="UnderlyingInstrRegistry" type="STRING" />
    <field number="596" name="LegCountryOfIssue" type="COUNTRY" />
    <field number="597" name="LegStateOrProvinceOfIssue" type="STRING" />
    <field number="598" name="LegLocaleOfIssue" type="STRING" />
    <field number="599" name="LegInstrRegistry" type="STRING" />
    <field number="600" name="LegSymbol" type="STRING" />
    <field number="601" name="LegSymbolSfx" type="STRING" />
    <field number="602" name="LegSecurityID" type="STRING" />
    <field number="603" name="LegSecurityIDSource" type="STRING" />
    <field number="604" name="NoLegSecurityAltID" type="NUMINGROUP" />
    <field number="605" name="LegSecurityAltID" type="STRING" />
    <field number="606" name="LegSecurityAltIDSource" type="STRING" />
    <field number="607" name="LegProduct" type="INT" />
    <field number="608" name="LegCFICode" type="STRING" />
    <field number="609" name="LegSecurityType" type="STRING" />
    <field number="610" name="LegMaturityMonthYear" type="MONTHYEAR" />
    <field number="611" name="LegMaturityDate" type="LOCALMKTDATE" />
    <field number="612" name="LegStrikePrice" type="PRICE" />
    <field number="613" name="LegOptAttribute" type="CHAR" />
    <field number="614" name="LegContractMultiplier" type="FLOAT" />
    <field number="615" name="LegCouponRate" type="PERCENTAGE" />
    <field number="616" name="LegSecurityExchange" type="EXCHANGE" />
    <field number="617" name="LegIssuer" type="STRING" />
    <field number="618" name="EncodedLegIssuerLen" type="LENGTH" />
    <field number="619" name="EncodedLegIssuer" type="DATA" />
    <field number="620" name="LegSecurityDesc" type="STRING" />
    <field number="621" name="EncodedLegSecurityDescLen" type="LENGTH" />
    <field number="622" name="EncodedLegSecurityDesc" type="DATA" />
    <field number="623" name="LegRatioQty" type="FLOAT" />
    <field number="624" name="LegSide" type="CHAR" />
    <field number="625" name="TradingSessionSubID" type="STRING" />
    <field number="627" name="NoHops" type="NUMINGROUP" />
    <field number="628" name="HopCompID" type="STRING" />
    <field number="629" name="HopSendingTime" type="UTCTIMESTAMP" />
    <field number="630" name="HopRefID" type="SEQNUM" />
    <field number="635" name="ClearingFeeIndicator" type="STRING">
      <value enum="1" />
      <value enum="2" />
      <value enum="3" />
      <value enum="4" />
      <value enum="5" />
      <value enum="9" />
      <value enum="B" />
      <value enum="C" />
      <value enum="E" />
      <value enum="F" />
      <value enum="H" />
      <value enum="I" />
      <value enum="L" />
      <value enum="M" />
    </field>
    <field number="636" name="WorkingIndicator" type="BOOLEAN" />
    <field number="640" name="Price2" type="PRICE" />
    <field number="660" name="AcctIDSource" type="INT">
      <value enum="1" />
      <value enum="2" />
      <value enum="3" />
      <value enum="4" />
      <value enum="5" />
      <value enum="99" />
    </field>
    <field number="661" name="AllocAcctIDSource" type="INT" />
    <field number="662" name="BenchmarkPrice" type="PRICE" />
    <field number="663" name="BenchmarkPriceType" type="INT" />
    <field number="667" name="ContractSettlMonth" type="MONTHYEAR" />
    <field number="668" name="DeliveryForm" type="INT">
      <value enum="1" />
      <value enum="2" />
    </field>
    <field number="691" name="Pool" type="STRING" />
    <field number="696" name="YieldRedemptionDate" type="LOCALMKTDATE" />
    <field number="697" name="YieldRedemptionPrice" type="PRICE" />
    <field number="698" name="YieldRedemptionPriceType" type="INT" />
    <field number="699" name="BenchmarkSecurityID" type="STRING" />
    <field number="701" name="YieldCalcDate" type="LOCALMKTDATE" />
    <field number="711" name="NoUnderlyings" type="NUMINGROUP" />
    <field number="736" name="AllocSettlCurrency" type="CURRENCY" />
    <field number="739" name="LegDatedDate" type="LOCALMKTDATE" />
    <field number="740" name="LegPool" type="STRING" />
    <field number="761" name="BenchmarkSecurityIDSource" type="STRING" />
    <field number="762" name="SecuritySubType" type="STRING" />
    <field number="763" name="UnderlyingSecuritySubType" type="STRING" />
    <field number="764" name="LegSecuritySubType" type="STRING" />
    <field number="775" name="BookingType" type="INT">
      <value enum="0" />
      <value enum="1" />
      <value enum="2" />
    </field>
    <field number="788" name="TerminationType" type="INT">
      <value enum="1" />
      <value enum="2" />
      <value enum="3" />
      <value enum="4" />
    </field>
    <field number="789" name="NextExpectedMsgSeqNum" type="SEQNUM" />
    <field number="790" name="OrdStatusReqID" type="STRING" />
    <field number="797" name="CopyMsgIndicator" type="BOOLEAN" />
    <field number="802" name="NoPartySubIDs" type="NUMINGROUP" />
    <field number="803" name="PartySubIDType" type="INT">
      <value enum="1" />
      <value enum="2" />
      <value enum="3" />
      <value enum="4" />
      <value enum="5" />
      <value enum="6" />
      <value enum="7" />
      <value enum="8" />
      <value enum="9" />
      <value enum="10" />
      <value enum="11" />
      <value enum="12" />
      <value enum="13" />
      <value enum="14" />
      <value enum="15" />
      <value enum="16" />
      <value enum="17" />
      <value enum="18" />
      <value enum="19" />
      <value enum="20" />
      <value enum="21" />
      <value enum="22" />
      <value enum="23" />
      <value enum="24" />
      <value enum="25" />
      <value enum="26" />
    </field>
    <field number="804" name="NoNestedPartySubIDs" type="NUMINGROUP" />
    <field number="805" name="NestedPartySubIDType" type="INT" />
    <field number="810" name="UnderlyingPx" type="PRICE" />
    <field number="811" name="PriceDelta" type="FLOAT" />
    <field number="812" name="ApplQueueMax" type="INT" />
    <field number="815" name="ApplQueueAction" type="INT">
      <value enum="0" />
      <value enum="1" />
      <value enum="2" />
      <value enum="3" />
    </field>
    <field number="827" name="ExpirationCycle" type="INT">
      <value enum="0" />
      <value enum="1" />
    </field>
    <field number="835" name="PegMoveType" type="INT">
      <value enum="0" />
      <value enum="1" />
    </field>
    <field number="836" name="PegOffsetType" type="INT">
      <value enum="0" />
      <value enum="1" />
      <value enum="2" />
      <value enum="3" />
    </field>
    <field number="837" name="PegLimitType" type="INT">
      <value enum="0" />
      <value enum="1" />
      <value enum="2" />
    </field>
    <field number="838" name="PegRoundDirection" type="INT">
      <value enum="1" />
      <value enum="2" />
    </field>
    <field number="839" name="PeggedPrice" type="PRICE" />
    <field number="840" name="PegScope" type="INT">
      <value enum="1" />
      <value enum="2" />
      <value enum="3" />
      <value enum="4" />
    </field>
    <field number="841" name="DiscretionMoveType" type="INT">
      <value enum="0" />
      <value enum="1" />
    </field>
    <field number="842" name="DiscretionOffsetType" type="INT">
      <value enum="0" />
      <value enum="1" />
      <value enum="2" />
      <value enum="3" />
    </field>
    <field number="843" name="DiscretionLimitType" type="INT">
      <value enum="0" />
      <value enum="1" />
      <value enum="2" />
    </field>
    <field number="844" name="DiscretionRoundDirection" type="INT">
      <value enum="1" />
      <value enum="2" />
    </field>
    <field number="846" name="DiscretionScope" type="INT">
      <value enum="1" />
      <value enum="2" />
      <value enum="3" />
      <value enum="4" />
    </field>
    <field number="847" name="TargetStrategy" type="INT">
      <value enum="1" />
      <value enum="2" />
      <value enum="3" />
    </field>
    <field number="848" name="TargetStrategyParameters" type="STRING" />
    <field number="849" name="ParticipationRate" type="PERCENTAGE" />
    <field number="851" name="LastLiquidityInd" type="INT">
      <value enum="1" description="ADDED" />
      <value enum="2" description="REMOVED" />
      <value enum="3" description="ROUTED_OUT" />
    </field>
    <field number="854" name="QtyType" type="INT">
      <value enum="0" />
      <value enum="1" />
    </field>
    <field number="864" name="NoEvents" type="NUMINGROUP" />
    <field number="865" name="EventType" type="INT">
      <value enum="1" />
      <value enum="2" />
      <value enum="3" />
      <value enum="4" />
      <value enum="99" />
    </field>
    <field number="866" name="EventDate" type="LOCALMKTDATE" />
    <field number="867" name="EventPx" type="PRICE" />
    <field number="868" name="EventText" type="STRING" />
    <field number="869" name="PctAtRisk" type="PERCENTAGE" />
    <field number="870" name="NoInstrAttrib" type="NUMINGROUP" />
    <field number="871" name="InstrAttribType" type="INT">
      <value enum="1" />
      <value enum="2" />
      <value enum="3" />
      <value enum="4" />
      <value enum="5" />
      <value enum="6" />
      <value enum="7" />
      <value enum="8" />
      <value enum="9" />
      <value enum="10" />
      <value enum="11" />
      <value enum="12" />
      <value enum="13" />
      <value enum="14" />
      <value enum="15" />
      <value enum="16" />
      <value enum="17" />
      <value enum="18" />
      <value enum="19" />
      <value enum="20" />
      <value enum="21" />
      <value enum="22" />
      <value enum="99" />
    </field>
    <field number="872" name="InstrAttribValue" type="STRING" />
    <field number="873" name="DatedDate" type="LOCALMKTDATE" />
    <field number="874" name="InterestAccrualDate" type="LOCALMKTDATE" />
    <field number="875" name="CPProgram" type="INT">
      <value enum="1" />
      <value enum="2" />
      <value enum="99" />
    </field>
    <field number="876" name="CPRegType" type="STRING" />
    <field number="877" name="UnderlyingCPProgram" type="STRING" />
    <field number="878" name="UnderlyingCPRegType" type="STRING" />
    <field number="879" name="UnderlyingQty" type="QTY" />
    <field number="882" name="UnderlyingDirtyPrice" type="PRICE" />
    <field number="883" name="UnderlyingEndPrice" type="PRICE" />
    <field number="884" name="UnderlyingStartValue" type="AMT" />
    <field number="885" name="UnderlyingCurrentValue" type="AMT" />
    <field number="886" name="UnderlyingEndValue" type="AMT" />
    <field number="887" name="NoUnderlyingStips" type="NUMINGROUP" />
    <field number="888" name="UnderlyingStipType" type="STRING" />
    <field number="889" name="UnderlyingStipValue" type="STRING" />
    <field number="898" name="MarginRatio" type="PERCENTAGE" />
    <field number="911" name="TotNumReports" type="INT" />
    <field number="912" name="LastRptRequested" type="BOOLEAN" />
    <field number="913" name="AgreementDesc" type="STRING" />
    <field number="914" name="AgreementID" type="STRING" />
    <field number="915" name="AgreementDate" type="LOCALMKTDATE" />
    <field number="916" name="StartDate" type="LOCALMKTDATE" />
    <field number="917" name="EndDate" type="LOCALMKTDATE" />
    <field number="918" name="AgreementCurrency" type="CURRENCY" />
    <field number="919" name="DeliveryType" type="INT">
      <value enum="0" />
      <value enum="1" />
      <value enum="2" />
      <value enum="3" />
    </field>
    <field number="941" name="UnderlyingStrikeCurrency" type="CURRENCY" />
    <field number="942" name="LegStrikeCurrency" type="CURRENCY" />
    <field number="947" name="StrikeCurrency" type="CURRENCY" />
    <field number="955" name="LegContractSettlMonth" type="MONTHYEAR" />
    <field number="956" name="LegInterestAccrualDate" type="LOCALMKTDATE" />
    <field number="1724" name="OrderOrigination" type="STRING" />
    <field number="2883" name="RoutingArrangementIndicator" type="STRING" />
    <field number="6750" name="TmxAccountType" type="STRING" />
    <field number="6751" name="TraderID" type="STRING" />
    <field number="6754" name="BasketTrade" type="STRING" />
    <field number="6755" name="ProgramTrade" type="STRING" />
    <field number="6757" name="Jitney" type="STRING" />
    <field number="6761" name="Anonymous" type="STRING" />
    <field number="6763" name="RegulationID" type="STRING" />
    <field number="6767" name="BuyAccountType" type="STRING" />
    <field number="6768" name="SellAccountType" type="STRING" />
    <field number="6769" name="BuyAccountID" type="STRING" />
    <field number="6770" name="SellAccountID" type="STRING" />
    <field number="6771" name="BuyRegulationID" type="STRING" />
    <field number="6772" name="SellRegulationID" type="STRING" />
    <field number="6773" name="CrossType" type="STRING" />
    <field number="6779" name="RejectNumber" type="STRING" />
    <field number="6780" name="ExchangeAdmin" type="STRING" />
    <field number="6783" name="NonResident" type="STRING" />
    <field number="6791" name="Bypass" type="STRING" />
    <field number="6792" name="IssuerBid" type="STRING" />
    <field number="6793" name="MinInteractionSize" type="STRING" />
    <field number="7713" name="SelfTradePrevention" type="STRING" />
    <field number="7714" name="SelfTradeKey" type="STRING" />
    <field number="7723" name="PegType" type="STRING" />
    <field number="7726" name="Undisplayed" type="STRING" />
    <field number="7729" name="ShortMarkingExempt" type="STRING" />
    <field number="7731" name="SeekDarkLiquidity" type="STRING" />
    <field number="7733" name="SelfTrade" type="STRING" />
    <field number="7735" name="LongLife" type="STRING" />
    <field number="7737" name="BrokerComment" type="STRING" />
    <field number="7739" name="ConditionalOrder" type="STRING" />
    <field number="8025" name="CustomerAccount" type="STRING" />
    <field number="8026" name="AlgorithmID" type="STRING" />
    <field number="8027" name="CustomerLEI" type="STRING" />
    <field number="8028" name="BrokerLEI" type="STRING" />
    <field number="26001" name="ClosingOffset" type="STRING" />
    <field number="26002" name="InvitationID" type="STRING" />
    <field number="26010" name="ReferencePrice" type="STRING" />
    <field number="26011" name="ImbalanceVolume" type="STRING" />
    <field number="26012" name="PairedVolume" type="STRING" />
    <field number="26013" name="MarketOrderImbalanceSide" type="STRING" />
    <field number="26014" name="MarketOrderImbalanceVolume" type="STRING" />
    <field number="26015" name="NearPrice" type="STRING" />
    <field number="26016" name="FarPrice" type="STRING" />
    <field number="26017" name="PriceVariation" type="STRING" />
    <field number="26018" name="SymbolState" type="STRING" />
  </fields>
</fix>
