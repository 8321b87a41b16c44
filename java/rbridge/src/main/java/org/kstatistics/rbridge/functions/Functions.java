package org.kstatistics.rbridge.functions;

import org.kstatistics.internal.partitions.Conversion;
import org.kstatistics.rbridge.values.RValue;

/**
 * Dispatches a call from R to the method that implements it. This is a switch and not a map of method references, so
 * that the first call loads only the classes that it needs.
 */
public final class Functions {
    private Functions() {}

    public static RValue call(String name, Call call) {
        return switch (name) {
            case "nKS" -> EstimatorFunctions.nKS(call);
            case "nKM" -> EstimatorFunctions.nKM(call);
            case "nPS" -> EstimatorFunctions.nPS(call);
            case "nPM" -> EstimatorFunctions.nPM(call);
            case "nPolyk" -> EstimatorFunctions.nPolyk(call);
            case "powS" -> EstimatorFunctions.powS(call);
            case "kStats" -> TableFunctions.kStats(call);
            case "kVcov" -> TableFunctions.kVcov(call);
            case "kRolling" -> WindowFunctions.kRolling(call);
            case "kTensor" -> TableFunctions.kTensor(call);
            case "kSums" -> SumsFunctions.kSums(call);
            case "addSums" -> SumsFunctions.add(call);
            case "subtractSums" -> SumsFunctions.subtract(call);
            case "describeSums" -> SumsFunctions.describe(call);
            case "kFormula" -> EstimatorFunctions.kFormula(call);
            case "intPart" -> PartitionFunctions.intPart(call);
            case "mkmSet" -> PartitionFunctions.mkmSet(call);
            case "mkT" -> PartitionFunctions.mkT(call);
            case "countP" -> PartitionFunctions.countP(call);
            case "countPartitions" -> BlockFunctions.countPartitions(call);
            case "partitionsInto" -> BlockFunctions.partitionsInto(call);
            case "logBellPol" -> BlockFunctions.logBellPol(call);
            case "samplingCumulant" -> DistributionFunctions.samplingCumulant(call);
            case "dEdgeworth" -> DistributionFunctions.dEdgeworth(call);
            case "pEdgeworth" -> DistributionFunctions.pEdgeworth(call);
            case "qCornishFisher" -> DistributionFunctions.qCornishFisher(call);
            case "nStirling2" -> PartitionFunctions.nStirling2(call);
            case "ff" -> PartitionFunctions.ff(call);
            case "MFB" -> FamilyFunctions.faaDiBruno(call);
            case "nestedMFB" -> FamilyFunctions.nestedMFB(call);
            case "GCBellPol" -> FamilyFunctions.generalizedBell(call);
            case "eBellPol" -> FamilyFunctions.eBellPol(call);
            case "oBellPol" -> FamilyFunctions.oBellPol(call);
            case "centralBellPol" -> FamilyFunctions.centralBellPol(call);
            case "gpPart" -> FamilyFunctions.gpPart(call);
            case "pPart" -> FamilyFunctions.pPart(call);
            case "cum2mom" -> FamilyFunctions.cum2mom(call);
            case "mom2cum" -> FamilyFunctions.mom2cum(call);
            case "e_MFB" -> CompositionFunctions.evaluateFaaDiBruno(call);
            case "e_GCBellPol" -> CompositionFunctions.evaluateGeneralizedBell(call);
            case "e_eBellPol" -> SeriesFunctions.evaluateBell(call);
            case "bellTriangle" -> SeriesFunctions.bellTriangle(call);
            case "momentsToCumulants" -> SeriesFunctions.convert(call.argument(0, "m"), Conversion.TO_CUMULANTS);
            case "cumulantsToMoments" -> SeriesFunctions.convert(call.argument(0, "k"), Conversion.TO_MOMENTS);
            case "pPoly" -> SeriesFunctions.pPoly(call);
            case "MFB2Set" -> TextFunctions.toRows(call);
            case "Set2expr" -> TextFunctions.fromRows(call);
            case "asExpression" -> TextFunctions.asExpression(call);
            case "asLatex" -> TextFunctions.asLatex(call);
            case "nPerm" -> ListFunctions.permutations(call);
            case "pCart", "mpCart" -> ListFunctions.product(call);
            case "firstEqual" -> ListFunctions.firstEqual(call);
            default -> throw new IllegalArgumentException("The engine has no function " + Argument.quoted(name));
        };
    }
}
